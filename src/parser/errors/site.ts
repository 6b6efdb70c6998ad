// The text around the point where a parse got stuck, as hints ask about it.
import { END } from '../lexer/tokens.ts';
import type { Lexeme, Lexicon } from '../lexicon.ts';
import type { ParseFailure } from '../parse.ts';

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const [OPENING, CLOSING] = ['(|[|{', ')|]|}'];
/** Characters of the program that advice quotes. */
const QUOTED = 40;

/** A token's place counts from the one that was found: -1 is the one before it. */
export class ErrorSite {
  readonly source: string;
  /** The places of the file's first token and of its end. */
  readonly first: number;
  readonly last: number;
  private readonly lexemes: readonly Lexeme[];

  constructor(
    lexicon: Lexicon,
    private readonly failure: ParseFailure,
  ) {
    const { file, start } = failure.found;
    this.source = file.text;
    this.lexemes = [
      ...[...lexicon.scan(file.text)].filter(({ type }) => type !== 'comment'),
      { type: END, text: '', offset: file.text.length },
    ];
    this.first = -this.lexemes.findIndex(({ offset }) => offset >= start);
    this.last = this.first + this.lexemes.length - 1;
  }

  /** Whether this could have stood there, in the words of the message. */
  wants(phrase: string): boolean {
    return this.failure.expected.includes(phrase);
  }

  text(place: number): string {
    return this.at(place)?.text ?? '';
  }

  start(place: number): number {
    return this.at(place)?.offset ?? (place < 0 ? 0 : this.source.length);
  }

  end(place: number): number {
    return this.start(place) + this.text(place).length;
  }

  /** `choices` are texts and `%types`, with `|` between them. */
  is(place: number, choices: string): boolean {
    const lexeme = this.at(place);
    return choices.split('|').some((each) => each === lexeme?.text || each === `%${lexeme?.type}`);
  }

  /** Choices for a run of tokens, with spaces between them, and `▸` before the one found. */
  reads(pattern: string): boolean {
    const words = pattern.split(' ');
    const found = words.findIndex((word) => word.startsWith('▸'));
    return words.every((word, index) => this.is(index - found, word.replace('▸', '')));
  }

  /** Whether no blank parts this token from the one before it. */
  isJoined(place: number): boolean {
    return this.end(place - 1) === this.start(place);
  }

  startsLine(place: number): boolean {
    return this.source.slice(this.end(place - 1), this.start(place)).includes('\n');
  }

  /** The first place in the range where a run of tokens starts. */
  search(pattern: string, from = this.first, to = this.last): number | undefined {
    const words = pattern.split(' ');
    for (let place = from; place <= to; place++)
      if (words.every((word, index) => this.is(place + index, word))) return place;
    return undefined;
  }

  /** The first of the choices outside any brackets that open on the way, or else where the way ends. */
  next(choices: string, from: number): number {
    let depth = 0;
    for (let place = from; place < this.last; place++) {
      if (depth === 0 && this.is(place, `${choices}|${CLOSING}`)) return place;
      depth += Number(this.is(place, OPENING)) - Number(this.is(place, CLOSING));
    }
    return this.last;
  }

  closing(opening: number): number {
    return this.next(CLOSING, opening + 1);
  }

  /** The bracket that is open just before this place. */
  opening(inside: number): number | undefined {
    let depth = 0;
    for (let place = inside - 1; place >= this.first; place--) {
      depth += Number(this.is(place, CLOSING)) - Number(this.is(place, OPENING));
      if (depth < 0) return place;
    }
    return undefined;
  }

  /** The word before the bracket that is open there, such as the `for` of a loop's header. */
  opener(inside: number): string | undefined {
    const opening = this.opening(inside);
    return opening === undefined ? undefined : this.text(opening - 1);
  }

  /** The last token of a word or a bracket, with the selections and arguments that follow it. */
  operandEnd(from: number): number {
    let place = this.is(from, 'new') ? from + 1 : from;
    if (this.is(place, OPENING)) place = this.closing(place);
    while (this.is(place + 1, '.|(|['))
      place = this.is(place + 1, '.') ? place + 2 : this.closing(place + 1);
    return place;
  }

  /** The last token of a statement in the style of C. */
  statementEnd(from: number): number {
    for (let place = from; ;) {
      const stop = this.next(';|{', place);
      const end = this.is(stop, '{') ? this.closing(stop) : stop;
      if (!this.is(from, 'if') || !this.is(end + 1, 'else')) return end;
      place = end + 2;
    }
  }

  /** These tokens as they are written, on one line, or `…` if that is long. */
  quote(from: number, to = from): string {
    const text = this.source.slice(this.start(from), this.end(to)).replace(/\s+/g, ' ');
    return text.length > QUOTED || /`|\/[/*]/.test(text) ? '…' : text;
  }

  replace(text: string, from: number, to = from): Edit {
    return { start: this.start(from), end: this.end(to), text: ` ${text} ` };
  }

  remove(from: number, to = from): Edit {
    return this.replace('', from, to);
  }

  insert(text: string, before: number): Edit {
    return { start: this.start(before), end: this.start(before), text: ` ${text} ` };
  }

  wrap(left: string, from: number, to: number, right: string): Edit[] {
    return [this.insert(left, from), this.insert(right, to + 1)];
  }

  private at(place: number): Lexeme | undefined {
    return this.lexemes[place - this.first];
  }
}

/** The edits come in the order of the text. */
export function edited(source: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end),
    source,
  );
}
