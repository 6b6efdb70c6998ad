// Reads one line of a rule, and picks its plainest reading.
import nearley from 'nearley';
import { RulesError, type PrintedPiece } from '../../rulebook.ts';
import type { Style } from '../../syntax.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { spelling } from '../declarations/forms.ts';
import { requireAtMost } from '../limits.ts';
import type { RulesLine } from '../lines/entries.ts';
import { tokenise, type RuleToken } from '../lines/tokens.ts';
import { didYouMean } from '../typos.ts';
import { PREMISE, RuleGrammar, type Word } from './grammar.ts';
import { keyOf, looseNames, namesIn, partsOf, phrasesIn, type AnyPhrase } from './phrase.ts';
import { repairFor, UnparsedLine } from './repairs.ts';

export interface PhraseReading<T extends AnyPhrase> {
  readonly phrase: T;
  readonly line: number;
  readonly printed: readonly PrintedPiece[];
}

/** Phrases made while one line is parsed. Each operator without parentheses multiplies them. */
const MOST_PHRASES = 100_000;

export class PhraseReader {
  private readonly grammar: nearley.Grammar;
  /** The words and symbols of all the forms. */
  private readonly literals: readonly string[];
  private phrases = 0;
  private readonly known = new Map<string, PhraseReading<AnyPhrase>>();

  constructor(readonly declarations: Declarations) {
    const { rules } = new RuleGrammar(declarations, () => {
      if (++this.phrases > MOST_PHRASES) throw new RangeError();
    });
    this.grammar = nearley.Grammar.fromCompiled({ ParserRules: rules, ParserStart: PREMISE });
    this.literals = Object.values(declarations.syntax.forms)
      .flatMap((form) => declarations.symbolsOf(form))
      .flatMap((symbol) => (typeof symbol === 'number' ? [] : symbol.text));
  }

  /** Reads the line as a `start`, which is a sort or a symbol of grammar.ts. */
  read<T extends AnyPhrase>(source: RulesLine, start: string): PhraseReading<T> {
    const key = `${start}\n${source.text}`;
    const reading = this.known.get(key) ?? this.plainest(source, start);
    this.known.set(key, reading);
    return { ...(reading as PhraseReading<T>), line: source.line };
  }

  private plainest({ text, line }: RulesLine, start: string): PhraseReading<AnyPhrase> {
    const tokens = tokenise(text);
    requireAtMost('symbols in a line', tokens.length, line);
    const words = this.wordsOf(tokens);
    const { results, reach } = this.parse(words, start);
    if (results.length === 0) throw this.faultIn({ text, line }, words, start, reach);
    const all = distinctBy(results, (each) => keyOf(each));
    const kinds = distinctBy(all, (each) => each.kind === 'form' && each.form);
    const [best, next] = all
      .filter((phrase) => !kinds.some((other) => this.isNarrower(other, phrase)))
      .map((phrase) => ({ phrase, cost: this.cost(phrase) + this.tokenClassCost(phrase) }))
      .sort((a, b) => a.cost - b.cost);
    if (!best || next?.cost === best.cost) {
      throw new RulesError(line, `“${text.trim()}” can be read in two ways. Add parentheses.`);
    }
    return { phrase: best.phrase, line, printed: printed(words, best.phrase) };
  }

  private wordsOf(tokens: readonly RuleToken[]): Word[] {
    return tokens.map((token) => ({ ...token, name: this.declarations.names.of(token) }));
  }

  /** `reach` is how many words the parser took, and is infinite if they have a reading. */
  private parse(words: readonly Word[], start: string): { results: AnyPhrase[]; reach: number } {
    this.grammar.start = start;
    this.phrases = 0;
    const parser = new nearley.Parser(this.grammar);
    // Nearley's own report is kilobytes of parser states, and expects text.
    Object.assign(parser, { reportError: () => '' });
    try {
      // Its default lexer hands out the items of whatever it is fed, so an array of words serves.
      const results = parser.feed(words as unknown as string).results as AnyPhrase[];
      return { results, reach: results.length > 0 ? Infinity : words.length };
    } catch {
      return { results: [], reach: parser.current };
    }
  }

  /** For the line that was parsed last, and has no reading. */
  private faultIn(
    { text, line }: RulesLine,
    words: readonly Word[],
    start: string,
    stuck: number,
  ): RulesError {
    if (this.phrases > MOST_PHRASES)
      return new RulesError(line, 'This can be read in too many ways. Add parentheses.');
    const reach = (tokens: readonly RuleToken[]): number =>
      this.parse(this.wordsOf(tokens), start).reach;
    const attempt = { declarations: this.declarations, tokens: words, stuck, reach };
    const unread = (message: string): RulesError =>
      new UnparsedLine(line, message, () => repairFor(attempt));
    const word = words[stuck];
    if (!word) return unread(`“${text.trim()}” stops before it fits a declared form.`);
    if (word.kind === 'word' && !word.name && !this.literals.includes(word.text)) {
      const message = `${word.text} is neither a metavariable nor part of a declared form.`;
      const known = [...this.declarations.names.spellingsLike(word.text), ...this.literals];
      const meant = didYouMean(word.text, known);
      return meant ? new RulesError(line, message + meant) : unread(message);
    }
    const followsPremise =
      start === PREMISE && word.spaced && stuck > 0 && reach(words.slice(0, stuck)) === Infinity;
    const hint = followsPremise ? ' (two premises stand at least three spaces apart)' : '';
    return unread(`No declared judgement or form fits here: ${excerpt(words, stuck)}${hint}`);
  }

  /** Of two judgements written alike, `⊢ lhs : t` is the one about `lhs`, not that about `exp`. */
  private isNarrower(a: AnyPhrase, b: AnyPhrase): boolean {
    const [inner, outer] = [a, b].map((phrase) => {
      if (phrase.kind !== 'form') return undefined;
      const { label, slots } = phrase.form;
      return slots[this.declarations.syntax.judgements[label]?.subject ?? -1];
    });
    if (inner === undefined || outer === undefined || inner === outer) return false;
    return this.declarations.sorts.includes(outer, inner);
  }

  /** In `x ≠ "a"`, the quoted token is of the class of `x`. Too small to do more than break a tie. */
  private tokenClassCost(phrase: AnyPhrase): number {
    const classes = namesIn(phrase).map(({ sort }) => this.declarations.sorts.get(sort).token);
    const isStrange = (part: AnyPhrase): boolean =>
      part.kind === 'atom' && !classes.includes(part.label);
    return phrasesIn(phrase).some(isStrange) ? 0.25 : 0;
  }

  /** `⊢ stmt` could be about a list of one, and `⊢ stmtⱼ` a repeated premise: both cost extra. */
  private cost(phrase: AnyPhrase, repeated = false): number {
    if (phrase.kind === 'form' && phrase.form.sort === undefined) {
      const repeats =
        !repeated && looseNames(phrase).some((name) => this.declarations.isIndexed(name));
      const lists = phrasesIn(phrase).filter((part) => part.kind === 'list');
      return lists.length + (repeats ? 2.5 : 0);
    }
    const repeats = repeated || phrase.kind === 'dots' || phrase.kind === 'loop';
    const own = phrase.kind === 'list' ? 1 : 0;
    return partsOf(phrase).reduce((sum, part) => sum + this.cost(part, repeats), own);
  }
}

function distinctBy<T>(items: readonly T[], key: (item: T) => unknown): T[] {
  return [...new Map(items.map((item) => [key(item), item])).values()];
}

function excerpt(words: readonly Word[], stuck: number): string {
  return words
    .map((word, index) => (word.spaced ? ' ' : '') + (index === stuck ? '▸' : '') + word.text)
    .join('')
    .trim();
}

/** The line as it was written, with the part that each word plays. */
function printed(words: readonly Word[], phrase: AnyPhrase): PrintedPiece[] {
  const styles = new Map<RuleToken, Style>();
  for (const part of phrasesIn(phrase)) {
    if (part.kind === 'form') for (const token of part.tokens) styles.set(token, part.form.style);
  }
  return words.flatMap((word, index): PrintedPiece[] => {
    const space: PrintedPiece[] = word.spaced && index > 0 ? [{ text: ' ', style: 'math' }] : [];
    const style = word.kind === 'name' ? 'code' : styles.get(word);
    if (!style && word.name) return [...space, { text: word.name.text, style: 'metavariable' }];
    if (/^_./.test(word.text) && word.kind !== 'name') {
      return [{ text: word.text.slice(1), style: 'subscript' }];
    }
    return [...space, { text: spelling(word, style), style: style ?? 'math' }];
  });
}
