// Tells a program that is checked as the wrong language from one that merely has a slip in it.
import { Refusal } from '../base/limits.ts';
import type { About, Language } from '../definition/language.ts';
import { languages, loadLanguage } from '../languages/index.ts';
import type { Includes } from '../parser/lexer/tokens.ts';
import { SyntaxFault, type Token } from '../parser/lexicon.ts';
import { parse, type ParseFailure } from '../parser/parse.ts';
import { analyse } from './analyse.ts';

/** Characters that are looked at. The start of a program shows its language. */
const SAMPLE = 8192;
/** A language that reads this many tokens is the right one, and no other is loaded. */
const SETTLED = 100;
/** Tokens that another language must read beyond the chosen one, unless it reads them all. */
const LEAD = 12;

/** Where a language stops reading a text. */
interface ParseStop {
  readonly start: number;
  readonly end: number;
  /** The language knows it as a mistake that students often make. */
  readonly isFamiliar?: boolean;
}

const NOWHERE: ParseStop = { start: Infinity, end: Infinity };

/**
 * The language that a text seems to be in, if that is not the chosen one. It must read further than
 * the chosen one would, even with the best change of a single token.
 */
export async function likelierLanguage(source: string, id: string): Promise<About | undefined> {
  const text = source.slice(0, SAMPLE);
  const chosen = await loadLanguage(id);
  const stop = stopIn(text, chosen);
  if (stop.start >= text.length || countTokens(text, chosen, 0, stop.start) >= SETTLED) return;
  const others = languages.filter((about) => about.id !== id);
  const readings = (await Promise.all(others.map((about) => loadLanguage(about.id)))).map(
    (language) => ({ language, reach: stopIn(text, language).start }),
  );
  const furthest = Math.max(...readings.map(({ reach }) => reach));
  const { language } = readings.find(({ reach }) => reach === furthest) ?? {};
  if (!language) return;
  const lead = countTokens(text, language, stop.start, furthest);
  const isConvincing =
    lead >= LEAD ||
    (lead > 0 && furthest === Infinity && (!stop.isFamiliar || isWellTyped(text, language)));
  return isConvincing && !isSlip(text, chosen, stop, furthest) ? language.about : undefined;
}

/** An include says nothing about the text that names it, and may not have been opened yet. */
const asEmpty: Includes = (name) => ({ name: `included ${name}`, text: '' });

function stopIn(text: string, language: Language): ParseStop {
  let read = 0;
  let stuck: { readonly advice: string | undefined } | undefined;
  const watched = {
    ...language,
    hint: (failure: ParseFailure) => (stuck = { advice: language.hint?.(failure) }).advice,
    *adjust(tokens: Iterable<Token>): Generator<Token> {
      for (const token of language.adjust?.(tokens) ?? tokens) {
        read = token.start;
        yield token;
      }
    },
  };
  try {
    parse(watched, { name: 'sample', text }, asEmpty);
    return NOWHERE;
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof Refusal)) throw error;
    // A fault may point back, to something that the end of the sample left open.
    if (error instanceof Refusal || (!stuck && error.span.start < read))
      return { start: read, end: read };
    return { ...error.span, isFamiliar: Boolean(stuck?.advice) };
  }
}

function isWellTyped(text: string, language: Language): boolean {
  return analyse({ language, file: { name: 'sample', text }, includes: asEmpty }).verdict === 'ok';
}

function countTokens(text: string, { lexicon }: Language, from: number, to: number): number {
  return [...lexicon.scan(text)].filter(
    ({ type, offset }) => type !== 'comment' && from <= offset && offset < to,
  ).length;
}

/** Whether adding, changing or dropping one token at the stop lets the language read as far. */
function isSlip(
  text: string,
  language: Language,
  { start, end }: ParseStop,
  reach: number,
): boolean {
  return [start, end].some((resume) =>
    wordsOf(language).some((word) => {
      const mended = `${text.slice(0, start)} ${word} ${text.slice(resume)}`;
      return stopIn(mended, language).start - (mended.length - text.length) >= reach;
    }),
  );
}

/** Nothing, a name, and each keyword and symbol. */
function wordsOf({ grammar }: Language): string[] {
  const symbols = grammar.ParserRules.flatMap((rule) => rule.symbols as { literal?: string }[]);
  return [...new Set(['', 'x', ...symbols.flatMap(({ literal }) => literal ?? [])])];
}
