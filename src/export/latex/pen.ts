// Writes the lines and labels of inferences. Beamer's pen also says when each part appears.
import type { Text } from '../../print/text.ts';
import { byRole, type PaperInference, type TextRole } from '../paper/trees.ts';
import { formula, sentence } from './escape.ts';

/** The checker's moves at one line: its goal appears, its rule is chosen, its answer comes. */
export type OverlayStage = 'goal' | 'rule' | 'done';

/** The slide from which a line is at that stage. Paper has no pen, and shows everything. */
export type Pen = (figure: number, stage: OverlayStage) => number;

export function from(slide: number | undefined, tex: string): string {
  return slide === undefined || slide <= 1 ? tex : `\\visible<${slide}->{${tex}}`;
}

function inItsRole(tex: string, role: TextRole | undefined, done = 1): string {
  switch (role) {
    case undefined:
      return tex;
    case 'caption':
      return `\\vdaside{${tex}}`;
    case 'aside':
      return from(done, `\\vdaside{${tex}}`);
    case 'fault':
      return from(done, `\\vdfault{${tex}}`);
    case 'answer':
      return done > 1 ? `\\vdanswer{${done}}{${tex}}` : `{${tex}}`;
  }
}

export function dressed(
  line: Text,
  write: (text: Text) => string,
  pen: Pen | undefined,
  figure: number,
): string {
  const parts = byRole(line).map(({ role, text }) =>
    inItsRole(write(text), role, pen?.(figure, 'done')),
  );
  return parts.join('');
}

/** After \\, TeX would take a bracket or a star as part of that command. */
function broken(lines: readonly string[]): string {
  return `\\vdlines{${lines.map((line) => line.replace(/^(?=\s*[[*<])/, '{}')).join(' \\\\ ')}}`;
}

/** For math mode. */
export function lineOf({ lines, figure }: PaperInference, pen?: Pen): string {
  const written = lines.map((line) => dressed(line, formula, pen, figure));
  return from(pen?.(figure, 'goal'), written.length > 1 ? broken(written) : written.join(''));
}

/** For math mode. */
export function badgeOf({ badge = [], figure }: PaperInference, pen?: Pen): string {
  return from(pen?.(figure, 'rule'), dressed(badge, formula, pen, figure));
}

/** For text mode. */
export function labelOf({ label, figure }: PaperInference, pen?: Pen): string | undefined {
  const lines = label.map((line) => `\\vdrule{${dressed(line, sentence, pen, figure)}}`);
  const tex = lines.length > 1 ? `$${broken(lines.map((line) => `\\mbox{${line}}`))}$` : lines[0];
  return tex && from(pen?.(figure, 'rule'), tex);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** The inside of \vdrows, from the lines that set each premise. */
export function rowLines(
  rows: readonly (readonly PaperInference[])[],
  write: (premise: PaperInference) => string[],
): string[] {
  return rows.flatMap((row, number) =>
    row.flatMap((premise, index) => {
      const separator = index > 0 ? ['\\vdgap'] : number > 0 ? ['\\\\[2ex]'] : [];
      return [...separator, ...write(premise)];
    }),
  );
}

export function treeCommand(number: number | undefined, lines: readonly string[]): string {
  const name = number === undefined ? '' : `[$\\mathcal{D}_{${number}} =$]`;
  return [`\\vdtree${name}{`, ...indented(lines), '}'].join('\n');
}
