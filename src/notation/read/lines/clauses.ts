// The indented lines under a rule's conclusion.
import { RulesError, type Option, type Rule, type Settings } from '../../rulebook.ts';
import { asking, didYouMean } from '../typos.ts';
import type { Warning } from '../warnings.ts';
import { joinedText, words, type IndentedEntry, type RulesLine } from './entries.ts';

export const KEYWORDS = [
  'because',
  'fails',
  'chosen by',
  'runs',
  'propose',
  'always',
  'only',
  'caption',
  'chain',
  'bookkeeping',
  'phrase',
  'blames',
  'added:',
  'repaired:',
  'note:',
  'handout:',
] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** Only numbers follow these two, so a sentence may go on with either word. */
const PROSE = /^(bookkeeping|phrase)(?![\d,\s]*$)/;

const MOST_OFFERED = 20;

export function keywordOf(clause: string): Keyword | undefined {
  if (PROSE.test(clause)) return undefined;
  return KEYWORDS.find((keyword) => clause.startsWith(keyword));
}

/** It offers the numbers that the clause mentions, with those inside a range such as `1-3`. */
function notNumbers(keyword: string, { text, line }: RulesLine, count = 0): RulesError {
  const numbers = [...text.matchAll(/(?<![\p{L}\d])(\d+)(?: ?(?:-|–|\.\.|to) ?(\d+))?/gu)]
    .slice(0, MOST_OFFERED)
    .flatMap(([, from, to = from]) => {
      const [first, last] = [Number(from), Number(to)];
      if (first >= last || last > count) return [first, last];
      return Array.from({ length: last - first + 1 }, (_, step) => first + step);
    });
  const meant = numbers.length > 0 ? `${keyword} ${[...new Set(numbers)].join(', ')}` : undefined;
  const advice = asking(meant) || ' They count from 1, left to right.';
  return new RulesError(line, `Only the numbers of premises may follow “${keyword}”.${advice}`);
}

export class Clauses {
  private readonly found: (RulesLine & { keyword: Keyword })[];

  constructor(entries: readonly IndentedEntry[]) {
    this.found = entries.map((entry) => {
      const { text, line } = entry;
      const keyword = keywordOf(text);
      if (!keyword) {
        const [head = ''] = /^\S+(?: by\b)?/.exec(text) ?? [];
        if (PROSE.test(text)) throw notNumbers(head, { text, line });
        const meant = didYouMean(head, KEYWORDS);
        const advice = meant || ` Under a conclusion, a line starts with ${KEYWORDS.join(', ')}`;
        throw new RulesError(line, `There is no clause ${head}.${advice}`);
      }
      const whole = joinedText(entry, keyword === 'handout:' ? '\n' : ' ');
      return { keyword, line, text: whole.slice(keyword.length).trim() };
    });
  }

  all(keyword: Keyword): RulesLine[] {
    return this.found.filter((clause) => clause.keyword === keyword);
  }

  text(keyword: Keyword): string | undefined {
    return this.all(keyword)[0]?.text;
  }

  /** The premise numbers that follow a keyword. */
  numbers(keyword: Keyword, count: number): number[] {
    return this.all(keyword).flatMap(({ text, line }) =>
      words(text).map((word) => {
        const number = Number(word);
        if (Number.isInteger(number) && number >= 1 && number <= count) return number;
        if (Number.isNaN(number)) throw notNumbers(keyword, { text, line }, count);
        throw new RulesError(line, `The rule has no premise ${word}.`);
      }),
    );
  }

  settings(options: readonly Option[]): Settings {
    const offered = options.flatMap(({ name, values }) =>
      values.map((value) => `${name}=${value}`),
    );
    const pairs = this.all('only').flatMap(({ text, line }) =>
      words(text).map((word) => {
        const [name = '', value = ''] = word.split('=');
        if (offered.includes(`${name}=${value}`)) return [name, value] as const;
        const meant = didYouMean(word, offered);
        throw new RulesError(line, `${word} is not a value of a declared option.${meant}`);
      }),
    );
    return Object.fromEntries(pairs);
  }

  /** A caption of no premise is only warned of, since files that have one must still load. */
  captions(count: number, warn: (warning: Warning) => void): Rule['captions'] {
    const pairs = this.all('caption').map(({ text, line }) => {
      const [, number = '', caption] = /^(\d+): (.+)$/.exec(text) ?? [];
      if (!caption) throw new RulesError(line, 'Write a caption as: caption 1: its text');
      if (Number(number) < 1 || Number(number) > count)
        warn({ line, message: `The rule has no premise ${number}, so this caption is not shown.` });
      return [Number(number), caption] as const;
    });
    return Object.fromEntries(pairs);
  }

  departure(): Rule['departure'] {
    const [added, repaired] = [this.text('added:'), this.text('repaired:')];
    if (added !== undefined) return { kind: 'added', text: added };
    return repaired === undefined ? undefined : { kind: 'repaired', text: repaired };
  }
}
