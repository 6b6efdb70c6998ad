import { createContext, memo, use, type ReactNode } from 'react';
import { isIndex } from '../view/measure.ts';
import type { Text, TextRun } from '../view/text.ts';

/** The colour of each metavariable of the selected rule. */
export const Colours = createContext<Readonly<Record<string, number>>>({});

const OVERLINE = '\u0304';

/** The bundled fonts have no ✗, and a reader's own may lack it too. */
export function Cross(): ReactNode {
  return (
    <svg className="cross" viewBox="0 0 12 12" aria-hidden="true">
      <path d="M2 2l8 8M10 2l-8 8" />
    </svg>
  );
}

function content({ text, style }: TextRun): ReactNode {
  if (style === 'math' && text.startsWith('✗')) return [<Cross key="cross" />, text.slice(1)];
  if (style === 'code' || !text.includes(OVERLINE)) return text;
  // Fonts place a combining bar poorly over italics, so the stylesheet draws it.
  const [letter, rest] = text.split(OVERLINE);
  return [
    <span key="bar" className="overline">
      {letter}
    </span>,
    rest,
  ];
}

function classesOf(run: TextRun, found: string | undefined): string {
  const isFound = run.style === 'code' && run.text === found;
  return [`t-${run.style}`, run.sub && 't-sub', isIndex(run) && 't-index', isFound && 'found']
    .filter(Boolean)
    .join(' ');
}

interface Props {
  readonly text: Text;
  readonly plain?: boolean;
  readonly found?: string;
}

function isSameText(text: Text, other: Text): boolean {
  const isSame = (a: TextRun, b: TextRun | undefined): boolean =>
    a.text === b?.text &&
    a.style === b.style &&
    a.sub === b.sub &&
    a.mark === b.mark &&
    a.context === b.context;
  return text.length === other.length && text.every((run, index) => isSame(run, other[index]));
}

/** Each check writes every line anew, and most come out as they were. */
function areAlike(a: Props, b: Props): boolean {
  return a.plain === b.plain && a.found === b.found && isSameText(a.text, b.text);
}

/** Styled text. Neighbours with one mark share one patch of its colour. */
export const Runs = memo(function Runs({ text, plain = false, found }: Props): ReactNode {
  // Only text that can wear a colour is drawn again when the colours change.
  const colours = !plain && text.some(({ mark }) => mark !== undefined) ? use(Colours) : {};
  const groups: { colour: number | undefined; runs: TextRun[] }[] = [];
  for (const run of text) {
    const { mark = '' } = run;
    const colour = Object.hasOwn(colours, mark) ? colours[mark] : undefined;
    const last = groups.at(-1);
    if (last && last.colour === colour) last.runs.push(run);
    else groups.push({ colour, runs: [run] });
  }
  return groups.map(({ colour, runs }, group) => {
    const spans = runs.map((run, index) => (
      <span key={`${group} ${index}`} className={classesOf(run, found)} data-context={run.context}>
        {content(run)}
      </span>
    ));
    return colour === undefined ? (
      spans
    ) : (
      <span key={group} className={`colour-${colour}`}>
        {spans}
      </span>
    );
  });
}, areAlike);
