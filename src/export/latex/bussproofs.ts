// One tree in the commands of bussproofs.
import type { BarStyle } from '../content.ts';
import type { PaperInference } from '../paper/trees.ts';
import { badgeOf, indented, labelOf, lineOf, rowLines } from './pen.ts';

/** By the number of premises, from 1. The package has no more. */
export const INFERENCES = ['Unary', 'Binary', 'Trinary', 'Quaternary', 'Quinary'];
/** Its \ScoreOverhang, in points. */
export const OVERHANG = 4;

const BARS: Readonly<Record<BarStyle, string>> = {
  solid: '',
  thick: '\\gdef\\theScoreFiller{\\hrule height 1.2pt}',
  dashed: '\\dashedLine',
  dotted: '\\dottedLine',
  double: '\\doubleLine',
};

export function bussproofs(root: PaperInference): string[] {
  const kept: string[][] = [];
  const last = proof(root, kept);
  return [...kept.flat(), ...last];
}

/** Rows hold proofs of their own, which cannot start inside another. They are added to `kept`. */
function proof(root: PaperInference, kept: string[][]): string[] {
  return [...steps(root, kept), '\\bottomAlignProof\\DisplayProof'];
}

function steps(inference: PaperInference, kept: string[][]): string[] {
  const { bar, rows, premises, badge } = inference;
  const line = `{$${lineOf(inference)}$}`;
  if (!bar) return [`\\AxiomC${line}`];
  const above = rows ? [[keep(rows, kept)]] : premises.map((premise) => steps(premise, kept));
  if (above.length === 0) above.push([`\\AxiomC{${badge ? `$${badgeOf(inference)}$` : ''}}`]);
  const label = labelOf(inference);
  return [
    ...(above.length > 1 ? indented(above.flat()) : above.flat()),
    ...(label === undefined ? [] : [`\\RightLabel{${label}}`]),
    `${BARS[bar]}\\${INFERENCES[above.length - 1] ?? ''}InfC${line}`,
  ];
}

function keep(rows: readonly (readonly PaperInference[])[], kept: string[][]): string {
  const lines = rowLines(rows, (premise) =>
    premise.bar ? ['\\mbox{%', ...indented(proof(premise, kept)), '}'] : [`{${lineOf(premise)}}`],
  );
  kept.push([`\\vdkeep{${kept.length + 1}}{\\vdrows{`, ...indented(lines), '}}']);
  return `\\AxiomC{\\vduse{${kept.length}}}`;
}
