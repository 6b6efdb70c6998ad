// One tree in the commands of ebproof.
import type { BarStyle } from '../content.ts';
import type { PaperInference } from '../paper/trees.ts';
import { badgeOf, indented, labelOf, lineOf, rowLines, type Pen } from './pen.ts';

const BARS: Readonly<Record<BarStyle, string>> = {
  solid: '',
  thick: '[rule thickness=1.2pt]',
  dashed: '[dashed]',
  dotted: '[dashed, rule dash length=0.6pt, rule dash space=1.5pt]',
  double: '[double]',
};

export function ebproof(root: PaperInference, pen?: Pen): string[] {
  return ['\\begin{prooftree}[center=false]', ...indented(steps(root, pen)), '\\end{prooftree}'];
}

function steps(inference: PaperInference, pen: Pen | undefined): string[] {
  const { bar, rows, premises, badge, figure } = inference;
  const line = lineOf(inference, pen);
  if (!bar) return [`\\hypo{${line}}`];
  const inRow = (premise: PaperInference): string[] =>
    premise.bar ? ebproof(premise, pen) : [`{${lineOf(premise, pen)}}`];
  const tie = pen ? `\\vdtied{${pen(figure, 'rule')}}` : '\\vdrows';
  const above = rows
    ? [[`\\hypo{${tie}{`, ...indented(rowLines(rows, inRow)), '}}']]
    : premises.map((premise) => steps(premise, pen));
  if (badge) above.push([`\\hypo{${badgeOf(inference, pen)}}`]);
  // On a slide, the style of a bar would tell how the line ends before the steps do.
  const style = pen ? `[rule code=\\vdbar{${pen(figure, 'rule')}}]` : BARS[bar];
  const label = labelOf(inference, pen);
  const count = above.length > 9 ? `{${above.length}}` : above.length;
  return [
    ...(above.length > 1 ? indented(above.flat()) : above.flat()),
    `\\infer${style}${count}${label === undefined ? '' : `[${label}]`}{${line}}`,
  ];
}
