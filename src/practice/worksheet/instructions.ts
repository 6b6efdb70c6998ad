// The head of a worksheet or of its solution: the setting, the task and the program.
import { positionAt, type Span } from '../../base/span.ts';
import type { Language } from '../../definition/language.ts';
import type { Job } from '../../driver/analyse.ts';
import { editedNote, type Preface } from '../../export/preface.ts';
import { prose, type Text } from '../../print/text.ts';
import type { IndexedDerivation } from '../../view/tree/indexed.ts';
import type { NodeId } from '../../view/tree/tree.ts';

export type Handout = 'worksheet' | 'solution';

/** Some three pages. A longer program is better handed out by itself. */
const MOST_LINES = 150;
const TASK =
  'Fill in the names of the rules, and the types. If a premise cannot hold, cross it out and say why.';

export function instructionsFor(
  job: Job,
  { analysis, tree }: IndexedDerivation,
  goal: NodeId,
  handout: Handout,
): Preface {
  const { book, settings } = analysis.system;
  const chosen = book.options.filter(({ inferred }) => !inferred);
  const setting = [
    job.language.about.name,
    ...chosen.map(({ name }) => `${name} = ${settings[name] ?? ''}`),
  ];
  const whole = { file: job.file, start: 0, end: job.file.text.length };
  const place = [...tree.lineage(goal)].map((id) => tree.node(id).span).find(Boolean);
  const title = handout === 'worksheet' ? 'Exercise' : 'Solution';
  return [
    [prose(`${title} in ${setting.join(', ')}.${handout === 'worksheet' ? ` ${TASK}` : ''}`)],
    ...editedNote(job),
    [],
    ...listing(job, goal > 0 && place ? place : whole),
  ];
}

/** The lines of a span, with the numbers that messages give them. */
function listing({ language, isExample }: Job, { file, start, end }: Span): Text[] {
  const [first = 1, last = 1] = [start, end].map((offset) => positionAt(file, offset).line);
  if (last - first >= MOST_LINES)
    return [[prose(`The code is lines ${first} to ${last} of ${file.name}.`)]];
  const text = isExample ? uncommented(language, file.text) : file.text;
  const numbered = text
    .split('\n')
    .slice(first - 1, last)
    .map((line, index) => ({
      line,
      number: String(first + index).padStart(String(last).length, '0'),
    }));
  return numbered
    .filter(({ line }) => line.trim() !== '')
    .map(({ line, number }) => [
      { text: `${number}  ${line.replaceAll('\t', '  ').trimEnd()}`, style: 'code' },
    ]);
}

function uncommented({ lexicon }: Language, text: string): string {
  let kept = '';
  let from = 0;
  for (const { type, text: token, offset } of lexicon.scan(text)) {
    if (type !== 'comment') continue;
    kept += text.slice(from, offset) + token.replace(/[^\n]/g, '');
    from = offset + token.length;
  }
  return kept + text.slice(from);
}
