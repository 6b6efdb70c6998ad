// Scans a stretch of a long text, from a place nearby where an earlier scan found a token to start.
import type { Text } from '@codemirror/state';
import type { Lexeme, Lexicon } from '../../parser/lexicon.ts';

/** Characters to a bookmark. No token depends on text so far past its end. */
const SPACING = 1000;
/** With no bookmark, scanning starts this far back. Only a longer comment could mislead it. */
const LOOK_BACK = 30_000;

const partAt = (position: number): number => Math.floor(position / SPACING);

export class Bookmarks {
  /** The start of a token in each part of the text that has been scanned. */
  private readonly starts: (number | undefined)[] = [];

  constructor(private readonly scan: Lexicon['scan']) {}

  /** Must be told of the first place that each edit changes. */
  forgetFrom(position: number): void {
    this.starts.splice(Math.max(0, partAt(position) - 1));
  }

  /** Those that reach into the stretch. The last is cut off at its end. */
  *lexemesIn(doc: Text, from: number, to: number): Generator<Lexeme> {
    const start = this.startBefore(doc, from);
    for (const { type, text, offset: inSlice } of this.scan(doc.sliceString(start, to))) {
      const offset = start + inSlice;
      if (offset + SPACING <= to) this.starts[partAt(offset)] ??= offset;
      if (offset + text.length > from) yield { type, text, offset };
    }
  }

  private startBefore(doc: Text, position: number): number {
    const back = Math.max(0, position - LOOK_BACK);
    const bookmark = this.starts
      .slice(partAt(back), partAt(position) + 1)
      .findLast((start) => start !== undefined && start <= position);
    return bookmark ?? Math.max(doc.lineAt(back).from, back - LOOK_BACK);
  }
}
