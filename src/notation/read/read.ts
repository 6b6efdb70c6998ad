// Reads a whole rules file: its declarations, then each rule, then the checks across rules.
import type { Pattern } from '../../kernel/rule.ts';
import { describePasted } from '../../parser/lexer/characters.ts';
import { Modes } from '../check/modes.ts';
import { findOverlaps } from '../check/overlap.ts';
import { findUnreachable } from '../check/unreachable.ts';
import { RuleCache } from '../edit/rule-cache.ts';
import type { Original } from '../edit/original.ts';
import { RulesError, type Rule, type RuleBook } from '../rulebook.ts';
import { Declarations } from './declarations/declarations.ts';
import { readWordings } from './declarations/wordings.ts';
import { unlessFaulty } from './faults.ts';
import { requireAtMost } from './limits.ts';
import { declarationsIn, paragraphsOf } from './lines/blocks.ts';
import type { IndentedEntry } from './lines/entries.ts';
import { CLAIM } from './rules/grammar.ts';
import { PhraseReader } from './rules/phrase-reader.ts';
import { phrasesIn, type FormPhrase, type Phrase } from './rules/phrase.ts';
import { UnparsedLine } from './rules/repairs.ts';
import { VariableScope } from './rules/scope.ts';
import type { Warning } from './warnings.ts';

/** A file that states no version is of this one. */
const VERSION = 1;
/** Working out what was meant takes many parses, so only the first faults are told. */
const MOST_ADVISED = 20;

export type RulesReading = {
  /** The rules that could be read, even if others could not. */
  readonly rules: readonly Rule[];
  readonly warnings: readonly Warning[];
} & (
  | { readonly book: RuleBook; readonly faults?: undefined }
  | { readonly book?: undefined; readonly faults: readonly RulesError[] }
);

/** Reads and checks a rules file. A fault in one rule does not hide those in the others. */
export function readRules(source: string): RulesReading {
  return new RulesReader().read(source);
}

/** Reads one version of a file after another, and of each only the rules that are new. */
export class RulesReader {
  private last: { readonly declarations: string; readonly cache: RuleCache } | undefined;

  /** With an `original`, the file is an edit of that one, and its clauses follow their premises. */
  constructor(private readonly original?: Original) {}

  read(source: string): RulesReading {
    const faults: RulesError[] = [];
    const warnings: Warning[] = [];
    const attempt = <T>(read: () => T): T | undefined =>
      unlessFaulty(read, (fault) => faults.push(fault));
    const book = attempt((): RuleBook => {
      requireAtMost('characters in a file', source.length, 1);
      requireKnownVersion(source);
      const written = paragraphsOf(source);
      requireAtMost('rules in a file', written.filter(({ bar }) => bar >= 0).length, 1);
      const paragraphs = this.original?.rejoined(written, warnings) ?? written;
      const cache = this.rulesUnder(declarationsIn(paragraphs));
      const { reader } = cache;
      const { syntax, options } = reader.declarations;
      warnings.push(...reader.declarations.warnings);
      const [start, constants] = [readStart(reader), readConstants(reader)];
      const rules = paragraphs
        .filter(({ bar }) => bar >= 0)
        .flatMap((each): Rule | [] => attempt(() => cache.rule(each, warnings)) ?? []);
      faults.push(...findOverlaps(rules, syntax));
      return { source, syntax, options, constants, start, wordings: readWordings(reader), rules };
    });
    if (book && faults.length === 0) warnings.push(...findUnreachable(book));
    const found = { rules: book?.rules ?? [], warnings: warnings.sort(byLine) };
    return book && faults.length === 0
      ? { ...found, book }
      : { ...found, faults: withAdvice(faults.sort(byLine), source) };
  }

  private rulesUnder(entries: readonly IndentedEntry[]): RuleCache {
    const declarations = JSON.stringify(entries);
    if (this.last?.declarations !== declarations) {
      const reader = new PhraseReader(new Declarations(entries));
      this.last = { declarations, cache: new RuleCache(reader, this.original) };
    }
    return this.last.cache;
  }
}

/** A long dash or an invisible character explains a fault better than a guess at its meaning. */
function withAdvice(faults: readonly RulesError[], source: string): RulesError[] {
  const lines = source.split('\n');
  return faults.map((fault, index) => {
    const { line, message } = fault;
    // An indented line is a clause, whose prose may use any punctuation.
    const suspect = /▸(.*)/.exec(message)?.[1] ?? /^\S.*/.exec(lines[line - 1] ?? '')?.[0] ?? '';
    const isAdvised = fault instanceof UnparsedLine && index < MOST_ADVISED;
    const advice = describePasted(suspect) ?? (isAdvised && fault.advice().trim());
    return new RulesError(
      line,
      advice ? `${message.replace(/(?<![.?])$/, '.')} ${advice}` : message,
    );
  });
}

function byLine(a: { line: number }, b: { line: number }): number {
  return a.line - b.line;
}

/** Comes before all else, since a newer file may be unreadable in other ways too. */
function requireKnownVersion(source: string): void {
  const stated = /^notation +(\d+)/m.exec(source);
  if (!stated || Number(stated[1]) <= VERSION) return;
  const line = source.slice(0, stated.index).split('\n').length;
  throw new RulesError(
    line,
    `These rules are in notation ${stated[1]}, which needs a newer Vdash.`,
  );
}

function readStart(reader: PhraseReader): string {
  const { start, syntax } = reader.declarations;
  if (!start) throw new RulesError(1, 'Name the judgement about a whole program: start ⊢ prog');
  const { label } = reader.read<FormPhrase>(start, CLAIM).phrase.form;
  if (syntax.judgements[label]?.inputs.length !== 1) {
    throw new RulesError(start.line, 'The start is a judgement whose only input is the program.');
  }
  return label;
}

function readConstants(reader: PhraseReader): RuleBook['constants'] {
  const patterns = new Map<string, { shown: string; value: Pattern }>();
  for (const [name, constant] of reader.declarations.constants) {
    const { line, sort } = constant;
    const scope = new VariableScope(reader.declarations);
    const { phrase } = reader.read<Phrase>(constant, sort);
    const pattern = scope.pattern(phrase, sort, { line });
    new Modes(scope, new Set()).require([pattern], line);
    const early = phrasesIn(phrase).find(
      (part) => part.kind === 'constant' && !patterns.has(part.name),
    );
    if (early) throw new RulesError(line, `${name} uses a name that is not defined above it.`);
    patterns.set(name, { shown: constant.shown, value: pattern });
  }
  return Object.fromEntries(patterns);
}
