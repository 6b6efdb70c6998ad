// Reads a rule's `because` and `fails` clauses.
import type { Slot } from '../../../kernel/rule.ts';
import {
  FAILURE_FACTS,
  RulesError,
  type FailureFact,
  type FailureKind,
  type Message,
  type Sentence,
  type TextPart,
} from '../../rulebook.ts';
import { ANY } from '../../syntax.ts';
import type { RulesLine } from '../lines/entries.ts';
import { tokenise } from '../lines/tokens.ts';
import { abbreviations, asking, didYouMean } from '../typos.ts';
import { ANY_TERM } from './grammar.ts';
import type { PhraseReader } from './phrase-reader.ts';
import type { Phrase } from './phrase.ts';
import type { VariableScope } from './scope.ts';

/** The colon that ends a clause's head has no space before it, unlike those in patterns. */
const HEAD = /^(|.*?\S): (.*)$/s;
const FAILS =
  /^(?:(\d+)(?!\d))?\s*(?:(in length|again)\s*)?(?:at (\S+)\s*)?(?:see (\S+)\s*)?(?:spoils (\S+)\s*)?(?:if (.*))?$/;
const KINDS: Record<string, FailureKind> = { 'in length': 'length', again: 'cycle' };

export class SentenceReader {
  readonly facts: Partial<Record<FailureFact, Slot>> = {};

  constructor(
    private readonly reader: PhraseReader,
    private readonly scope: VariableScope,
    /** The sort of what each claim gives, by its number less one. */
    private readonly outputSorts: readonly string[],
  ) {}

  because({ text, line }: RulesLine): Sentence {
    const [, head, body] = /^if \S+ is /.test(text) ? (HEAD.exec(text) ?? []) : [];
    const cases = this.cases(head?.slice(3), ANY, line);
    return { cases, text: this.text(body ?? text, line), line };
  }

  fails({ text, line }: RulesLine, isGap: boolean): Message {
    const [, head, body] = HEAD.exec(text) ?? [];
    const parts = head === undefined ? null : FAILS.exec(head);
    if (!parts || body === undefined) {
      throw new RulesError(line, 'Write a message as: fails 1 at x: what went wrong');
    }
    const [, number, variety = '', at, see, spoils, cases] = parts;
    const kind: FailureKind = isGap ? 'gap' : (KINDS[variety] ?? 'claim');
    const claim = Number(number ?? 0);
    if ((kind === 'claim' || kind === 'length') && !this.outputSorts[claim - 1]) {
      throw new RulesError(line, `The rule has no premise ${number ?? 'without a number'}.`);
    }
    return {
      kind,
      claim,
      cases: this.cases(cases, this.outputSorts[claim - 1] ?? ANY, line),
      at: at ? this.slots(at, line) : [],
      see: see ? this.slots(see, line) : [],
      spoils: spoils?.split(',').flatMap((word) => this.slots(word, line).slice(0, 1)) ?? [],
      text: this.text(body, line),
      line,
    };
  }

  /** `t is int and op is +` */
  private cases(source: string | undefined, foundSort: string, line: number): Sentence['cases'] {
    return (source?.split(/ and (?=\S+ is )/) ?? []).map((each): Sentence['cases'][number] => {
      const [, word = '', text = ''] = /^(\S+) is (.*)$/.exec(each) ?? [];
      const slots = this.slots(word, line);
      const variable = this.scope.variables[slots.at(-1) ?? -1];
      if (variable?.many && text === 'ε')
        return { slots, pattern: { kind: 'sequence', items: [] } };
      const sort = word === 'found' || word === 'expected' ? foundSort : variable?.sort;
      const start = sort === undefined || sort === ANY ? ANY_TERM : sort;
      const { phrase } = this.reader.read<Phrase>({ text, line }, start);
      return { slots, pattern: this.scope.pattern(phrase, ANY, { line }) };
    });
  }

  private text(source: string, line: number): TextPart[] {
    return source.split(/(`[^`]*`|\{[^{}]*\})/).flatMap((part, index): TextPart[] => {
      if (index % 2 === 0) return part === '' ? [] : [{ kind: 'prose', text: part }];
      const inner = part.slice(1, -1);
      if (part.startsWith('`')) return [{ kind: 'code', text: inner }];
      if (inner.startsWith('@')) return [{ kind: 'line', slots: this.slots(inner.slice(1), line) }];
      if (!inner.startsWith('#')) return [{ kind: 'value', slots: this.slots(inner, line) }];
      const [word = '', ...noun] = inner.slice(1).split(' ');
      return [{ kind: 'count', slots: this.slots(word, line).slice(-1), noun: noun.join(' ') }];
    });
  }

  private slots(word: string, line: number): Slot[] {
    const fact = FAILURE_FACTS.find((each) => each === word);
    if (fact) return [(this.facts[fact] ??= this.scope.fresh({ name: fact, sort: ANY }))];
    const slots = this.scope.slotsOf(
      this.reader.declarations.names.of(tokenise(word)[0])?.text ?? '',
    );
    if (slots.length > 0) return slots;
    const names = [...this.scope.names()];
    const [akin, rival] = abbreviations(word, names);
    const meant =
      didYouMean(word, [...names, ...FAILURE_FACTS]) || asking(rival ? undefined : akin);
    throw new RulesError(line, `${word} is not a metavariable of this rule.${meant}`);
  }
}
