// The few lines of code that a hall sees: the phrase in hand, around the place of the step.
import type { Lexicon } from '../../parser/lexicon.ts';
import type { SourceRange } from '../../view/tree/place.ts';
import type { Highlight } from '../editor/highlights.ts';

const MOST_LINES = 4;
const MOST_CHARACTERS = 100;
/** Of a longer phrase, such as a class, only the step's own code is read. */
const LONGEST_PHRASE = 20_000;

export interface ExcerptPiece {
  readonly text: string;
  readonly className: string;
}

export interface ExcerptLine {
  readonly number: number;
  readonly pieces: readonly ExcerptPiece[];
}

export interface Excerpt {
  readonly text: string;
  readonly phrase: SourceRange;
  /** The step's code, within the phrase. */
  readonly at: SourceRange;
  readonly highlights: readonly Highlight[];
  readonly lexicon: Lexicon | undefined;
  readonly hidesComments: boolean;
}

interface Character {
  readonly text: string;
  readonly offset: number;
  readonly className: string;
}

export function excerptLines(excerpt: Excerpt): ExcerptLine[] {
  const { at, highlights } = excerpt;
  const phrase = excerpt.phrase.end - excerpt.phrase.start > LONGEST_PHRASE ? at : excerpt.phrase;
  const lines = charactersOf(excerpt, phrase)
    .map((characters, index) => ({ number: phrase.line + index, characters }))
    .filter(({ characters }) => characters.some((each) => each.text.trim() !== ''));
  const indentOf = (characters: readonly Character[]): number =>
    characters.findIndex((each) => each.text.trim() !== '');
  const indent = Math.min(...lines.map(({ characters }) => indentOf(characters)));
  const current = Math.max(
    0,
    lines.findLastIndex(({ number }) => number <= at.line),
  );
  const first = current < MOST_LINES ? 0 : Math.min(current - 1, lines.length - MOST_LINES);
  const shown = lines.slice(first, first + MOST_LINES);
  return shown.map(({ number, characters }, index) => {
    const isCut = index === shown.length - 1 && first + shown.length < lines.length;
    return { number, pieces: piecesOf(clipped(characters.slice(indent), at, isCut), highlights) };
  });
}

/** The phrase's whole lines. Scanning starts at the phrase, where a token is sure to start. */
function charactersOf(
  { text, lexicon, hidesComments }: Excerpt,
  phrase: SourceRange,
): Character[][] {
  const end = Math.min(phrase.end, phrase.start + LONGEST_PHRASE);
  const [before = ''] =
    /.*$/.exec(text.slice(Math.max(0, phrase.start - MOST_CHARACTERS), phrase.start)) ?? [];
  const [after = ''] = /^.*/.exec(text.slice(end, end + MOST_CHARACTERS)) ?? [];
  const code = text.slice(phrase.start, end) + after;
  const colours = new Array<string | undefined>(code.length);
  for (const { type, text: token, offset } of lexicon?.scan(code) ?? [])
    colours.fill(lexicon?.colours[type], offset, offset + token.length);
  const lines: Character[][] = [
    [...before].map((each) => ({ text: each, offset: -1, className: '' })),
  ];
  for (let index = 0; index < code.length; index++) {
    const [character = '', colour] = [code[index], colours[index]];
    if (character === '\n') lines.push([]);
    else if (colour !== 'comment' || !hidesComments)
      lines.at(-1)?.push({
        text: character,
        offset: phrase.start + index,
        className: colour ? `token-${colour}` : '',
      });
  }
  return lines;
}

function clipped(characters: readonly Character[], at: SourceRange, isCut: boolean): Character[] {
  const place = characters.findIndex(({ offset }) => offset === at.start);
  const from = place > MOST_CHARACTERS / 2 && characters.length > MOST_CHARACTERS ? place - 10 : 0;
  const ellipsis = (text: string): Character => ({ text, offset: -1, className: 'aside' });
  return [
    ...(from > 0 ? [ellipsis('…')] : []),
    ...characters.slice(from, from + MOST_CHARACTERS),
    ...(isCut || from + MOST_CHARACTERS < characters.length ? [ellipsis(' …')] : []),
  ];
}

function piecesOf(
  characters: readonly Character[],
  highlights: readonly Highlight[],
): ExcerptPiece[] {
  const pieces: ExcerptPiece[] = [];
  for (const { text, offset, className: own } of characters) {
    const marks = highlights.filter(({ place }) => place.start <= offset && offset < place.end);
    const className = [own, ...marks.map((each) => each.className)].join(' ').trim();
    const last = pieces.at(-1);
    if (last?.className === className) pieces.splice(-1, 1, { text: last.text + text, className });
    else pieces.push({ text, className });
  }
  return pieces;
}
