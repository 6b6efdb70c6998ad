// Chooses what to say after a syntax error. Advice is followed on a copy of the program first, and
// given only if the parser then gets on.
import { Refusal } from '../../base/limits.ts';
import type { SourceFile } from '../../base/span.ts';
import { SyntaxFault, type Token } from '../lexicon.ts';
import { parseAll, type ConcreteSyntax, type ParseFailure } from '../parse.ts';
import { edited, ErrorSite, type Edit } from './site.ts';

export interface SyntaxAdvice {
  readonly says: string;
  /** One way to follow it, in the order of the text. Without any, it must hold wherever it is offered. */
  readonly edits: readonly Edit[];
}

/** Offers advice where the tokens look like a certain mistake. */
export type Hint = (site: ErrorSite) => SyntaxAdvice | false;

export function advice(says: string, ...edits: Edit[]): SyntaxAdvice {
  return { says, edits };
}

/** Tokens past the mend that the parser must take. */
const TOKENS_PAST_MEND = 3;
/** A mend may run into a further mistake that has advice of its own, this many times. */
const MOST_MENDS = 4;
/** Each trial parses the file again, so a long file gets fewer. */
const [MOST_TRIALS, CHARACTERS_TRIED] = [24, 1_000_000];

/** `parse` words this one itself, for every language, so here it is only tried. */
const forgottenSemicolon: Hint = (site) =>
  site.wants('`;`') && site.startsLine(0) && site.last > 0 && advice('', site.insert(';', 0));

/** Where the parser gets stuck in the file, if it does by the offset `until`. Includes count as empty. */
function failureIn(
  syntax: ConcreteSyntax,
  file: SourceFile,
  until: number,
): ParseFailure | undefined {
  let stuck: ParseFailure | undefined;
  function* adjust(tokens: Iterable<Token>): Generator<Token> {
    for (const token of syntax.adjust?.(tokens) ?? tokens) {
      if (token.start > until) return;
      yield token;
    }
  }
  const hint = (failure: ParseFailure): undefined => void (stuck = failure);
  try {
    parseAll({ ...syntax, adjust, hint }, file, (name) => ({ name, text: '' }));
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof Refusal)) throw error;
  }
  return stuck;
}

/** The first advice that is true of this failure. */
export function adviceFor(
  syntax: ConcreteSyntax,
  hints: readonly Hint[],
  first: ParseFailure,
): SyntaxAdvice | undefined {
  let trials = Math.min(MOST_TRIALS, Math.ceil(CHARACTERS_TRIED / (first.found.start + 1)) + 1);

  function choose(failure: ParseFailure, mends: number): SyntaxAdvice | undefined {
    const site = new ErrorSite(syntax.lexicon, failure);
    for (const hint of [forgottenSemicolon, ...hints]) {
      const offered = hint(site);
      if (offered && (offered.edits.length === 0 || helps(offered, site, mends))) return offered;
    }
    return undefined;
  }

  function helps({ edits }: SyntaxAdvice, site: ErrorSite, mends: number): boolean {
    if (trials-- <= 0) return false;
    const moved = (offset: number): number =>
      edits
        .filter(({ end }) => end <= offset)
        .reduce((sum, { start, end, text }) => sum + text.length - (end - start), offset);
    let past = 1;
    while (past < site.last && site.start(past) < (edits.at(-1)?.end ?? 0)) past++;
    const file = { name: first.found.file.name, text: edited(site.source, edits) };
    const next = failureIn(syntax, file, moved(site.start(past + TOKENS_PAST_MEND - 1)));
    if (!next) return true;
    const isPast = site.last > 0 && next.found.start > moved(site.start(0));
    return isPast && (mends === MOST_MENDS || choose(next, mends + 1) !== undefined);
  }

  return choose(first, 1);
}

/** A language's `hint`. An empty one keeps `parse` from suggesting a `;` that would not help. */
export function advising(hints: readonly Hint[]): ConcreteSyntax['hint'] {
  return function (this: ConcreteSyntax, failure: ParseFailure): string | undefined {
    const chosen = adviceFor(this, hints, failure);
    if (chosen) return chosen.says || undefined;
    return forgottenSemicolon(new ErrorSite(this.lexicon, failure)) ? '' : undefined;
  };
}
