// Finds what a line that cannot be read was meant to be, by trying changes on the parser.
import { RulesError } from '../../rulebook.ts';
import type { Declarations } from '../declarations/declarations.ts';
import { SPELLING_OF } from '../lines/latex.ts';
import { asciiSpellings, tokenise, type RuleToken } from '../lines/tokens.ts';
import { abbreviations, asking, didYouMean } from '../typos.ts';

/** Each change is a parse, so long lines and large files get only so many. */
const MOST_WORDS = 80;
const MOST_CHANGES = 100;
/** More would bury the message. */
const MOST_LISTED = 6;

/** A line that does not parse. Advice takes many parses, so it waits until it is wanted. */
export class UnparsedLine extends RulesError {
  constructor(
    line: number,
    message: string,
    /** A sentence with a space before it, or nothing. */
    readonly advice: () => string,
  ) {
    super(line, message);
  }
}

type Tokens = readonly RuleToken[];

export interface RepairAttempt {
  readonly declarations: Declarations;
  readonly tokens: Tokens;
  /** The token at which the parser stopped, or their number if it wanted more. */
  readonly stuck: number;
  /** How many tokens of another line the parser takes. Infinite if it reads them whole. */
  readonly reach: (tokens: Tokens) => number;
}

export function repairFor(attempt: RepairAttempt): string {
  if (attempt.tokens.length > MOST_WORDS) return '';
  return forCommand(attempt) || forForm(attempt) || forWord(attempt);
}

/** LaTeX has names for more symbols than the notation does, and they may lose their backslash. */
function forCommand({ tokens, stuck }: RepairAttempt): string {
  const [first = '', name = ''] = tokens.slice(stuck).map((token) => token.typed);
  // Without a backslash, `to` and `le` are likelier to be words of a program.
  if (first !== '\\') return /^[a-z]{1,3}$/.test(first) ? '' : asking(SPELLING_OF.get(first));
  const commands = asciiSpellings().map(([, ascii]) => ascii);
  return asking(SPELLING_OF.get(name)) || didYouMean(first + name, commands);
}

/** A word that is not declared gets the metavariable that it resembles, or those that would fit. */
function forWord({ declarations, tokens, stuck, reach }: RepairAttempt): string {
  const word = tokens[stuck];
  if (word?.kind !== 'word' || declarations.names.read(word.text)) return '';
  const fitting = declarations.names
    .spellingsLike(word.text)
    .slice(0, MOST_CHANGES)
    .filter((name) => reach(tokens.toSpliced(stuck, 1, ...tokenise(name))) > stuck);
  const meant = didYouMean(word.text, fitting) || asking(abbreviations(word.text, fitting)[0]);
  if (meant || fitting.length === 0 || fitting.length > MOST_LISTED) return meant;
  return ` A metavariable here is written ${fitting.join(' or ')}.`;
}

/** Keeps one side of the line, and takes the other from a declared judgement or side condition. */
function forForm({ declarations, tokens, reach }: RepairAttempt): string {
  const { syntax, names, conditions } = declarations;
  const sortOf = (token: RuleToken): string | undefined => names.of(token)?.sort;
  const changes = new Map<string, { line: RuleToken[]; cost: number }>();
  /** `part` takes the place of `gone`, and keeps those of its metavariables that suit. */
  const offer = (before: Tokens, gone: Tokens, part: Tokens, after: Tokens): void => {
    const spare = [...gone];
    const fresh = part.map((token) => {
      const at = spare.findIndex(
        (each) => (sortOf(each) ?? each.text) === (sortOf(token) ?? token.text),
      );
      return { ...(at < 0 ? token : (spare.splice(at, 1)[0] ?? token)), spaced: token.spaced };
    });
    // What the author wrote is likelier to be incomplete than wrong.
    const cost = part.length - (gone.length - spare.length) + 2 * spare.length;
    // A word that is not declared is a slip of its own, and is not to be dropped in silence.
    if (spare.some((token) => token.kind === 'word' && !sortOf(token))) return;
    const line = [...before, ...fresh, ...after];
    changes.set(typed(line), { line, cost });
  };
  const labels = [...Object.keys(syntax.judgements), ...conditions.keys()];
  for (const label of labels.slice(0, MOST_CHANGES)) {
    const form = tokenise(label).slice(0, MOST_WORDS);
    const turnstile = form.findIndex((token) => !sortOf(token) && !/^[,;()[\]]$/.test(token.text));
    const at = tokens.findIndex(({ text }) => text === form[turnstile]?.text);
    if (at < 0) continue;
    const sign = tokens.slice(at, at + 1).map((token) => ({ ...token, spaced: true }));
    offer([], tokens.slice(0, at), form.slice(0, turnstile), [...sign, ...tokens.slice(at + 1)]);
    for (let from = turnstile + 1; from < form.length; from++)
      if (form[from]?.kind === 'symbol') offer(tokens, [], form.slice(from), []);
  }
  const best = [...changes.values()]
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_CHANGES)
    .find(({ line }) => reach(line) === Infinity);
  return asking(best && typed(best.line));
}

function typed(tokens: Tokens): string {
  const quotes = { name: '"', keyword: "'", word: '', symbol: '' };
  return tokens
    .map(({ typed, kind, spaced }) => (spaced ? ' ' : '') + quotes[kind] + typed + quotes[kind])
    .join('')
    .trim();
}
