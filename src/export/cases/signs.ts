// The characters beyond ASCII that exports have to set.
import { exportDerivation, type Program } from '../../index.ts';

/** From the SVG, which holds every line, brief and full, as plain text. */
export async function signsIn(programs: readonly Program[]) {
  const svgs = await Promise.all(
    programs.flatMap((program) =>
      [false, true].map((brief) => exportDerivation(program, 'svg', { brief })),
    ),
  );
  return [...new Set(svgs.flatMap((svg) => svg.match(/\P{M}\p{M}+|\P{ASCII}/gu) ?? []))];
}
