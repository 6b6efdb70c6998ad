import { RulesError, type Pattern, type Rule, type RuleBook } from '../kernel/rule.ts';
import { splitBlocks } from './blocks.ts';
import { Declarations } from './declarations.ts';
import { CLAIM } from './grammar.ts';
import { Modes } from './modes.ts';
import { findOverlaps } from './overlap.ts';
import { phrasesIn, type FormPhrase, type Phrase } from './phrase.ts';
import { PhraseReader } from './reader.ts';
import { readRule } from './rule.ts';
import { Scope } from './scope.ts';

/** A file that states no version is of this one. */
const VERSION = 1;

export type RulesReading =
  | { readonly book: RuleBook; readonly faults?: undefined }
  | { readonly book?: undefined; readonly faults: readonly RulesError[] };

/** Reads and checks a rules file. A fault in one rule does not hide those in the others. */
export function readRules(source: string): RulesReading {
  const faults: RulesError[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof RulesError)) throw error;
      faults.push(error);
      return undefined;
    }
  };
  const book = attempt((): RuleBook => {
    requireKnownVersion(source);
    const blocks = splitBlocks(source);
    const declarations = new Declarations(blocks.declarations);
    const reader = new PhraseReader(declarations);
    const { syntax, options } = declarations;
    const [start, constants] = [readStart(reader), readConstants(reader)];
    const rules = blocks.rules.flatMap(
      (block): Rule | [] => attempt(() => readRule(block, reader)) ?? [],
    );
    faults.push(...findOverlaps(rules, syntax));
    return { source, syntax, options, constants, start, rules };
  });
  return book && faults.length === 0
    ? { book }
    : { faults: faults.sort((a, b) => a.line - b.line) };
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
    const scope = new Scope(reader);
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
