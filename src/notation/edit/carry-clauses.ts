// Clauses name premises by number, so deleting a premise would leave them on the wrong ones. Here
// the clauses that an edited rule has from its original follow their premises instead.
import { unlessFaulty } from '../read/faults.ts';
import type { RuleBlock } from '../read/lines/blocks.ts';
import { joinedText, type IndentedEntry } from '../read/lines/entries.ts';
import type { PhraseReader } from '../read/rules/phrase-reader.ts';
import type { Warning } from '../read/warnings.ts';
import { align, likeness, paired, type Alignment } from './align.ts';

/** What becomes of one clause. */
interface Revision {
  /** Its new first line. Without one, it is left out. */
  readonly text?: string;
  readonly why: string;
  /** The clause stands as written, and the change is only proposed. */
  readonly isAdvice?: boolean;
  /** Only the clause's author can put it right. */
  readonly hasNoFix?: boolean;
}

type Entries = readonly IndentedEntry[];
type Revisions = [IndentedEntry, Revision][];

/** A message or a caption. */
interface NumberedClause {
  readonly entry: IndentedEntry;
  readonly keyword: string;
  readonly number: number;
  /** All that follows the number. */
  readonly words: readonly string[];
}

const NUMBERED = /^(fails|caption)\s*(\d+)/;
const WORD = /\{[^{}]*\}|[\p{L}\p{N}]+/gu;
const LIST = /^(chosen by|runs|always|bookkeeping|phrase)\s+([\d,\s]+)$/;
const STEERING = ['chosen by', 'runs'];
const PREMISE_GONE: Revision = { why: 'Its premise is gone, so this is left out.' };
const PLAIN_REASON = 'because This rule is edited, and all that it now asks for holds.';
/** Small enough only to break a tie in likeness. */
const TIE_BREAK = 0.001;

export function carryClauses(
  edited: RuleBlock,
  original: RuleBlock | undefined,
  reader: PhraseReader,
): { clauses: Entries; warnings: Warning[] } {
  // A line of the edited rule that cannot be read is reported when the rule itself is read.
  const alignment = unlessFaulty(() => align(original ?? edited, edited, reader));
  if (!alignment) return { clauses: edited.clauses, warnings: [] };
  const originals = original?.clauses ?? [];
  const revisions = new Map(
    alignment.isSame
      ? []
      : [
          ...revisedMessages(edited.clauses, originals, alignment),
          ...revisedLists(edited.clauses, originals, alignment),
          ...revisedReasons(edited.clauses, originals),
        ],
  );
  const fresh = edited.clauses.filter(
    (entry) => !revisions.has(entry) && !isAmong(entry, originals),
  );
  for (const [entry, revision] of outOfRange(fresh, alignment)) revisions.set(entry, revision);
  const clauses = edited.clauses.flatMap((entry): IndentedEntry[] => {
    const { text, isAdvice } = revisions.get(entry) ?? { text: entry.text };
    if (isAdvice) return [entry];
    return text === undefined ? [] : [{ ...entry, text }];
  });
  if (edited.clauses.some(isReason) && !clauses.some(isReason))
    clauses.push({ text: PLAIN_REASON, line: edited.conclusion.line, rest: [] });
  const warnings = [...revisions].map(([{ line, rest }, { text = '', why, hasNoFix }]) => ({
    line,
    message: why,
    fix: hasNoFix ? undefined : { last: text ? line : (rest.at(-1)?.line ?? line), text },
  }));
  return { clauses, warnings };
}

const isReason = ({ text }: IndentedEntry): boolean => text.startsWith('because');
const isAmong = (entry: IndentedEntry, others: Entries): boolean =>
  others.some((other) => joinedText(other) === joinedText(entry));
const numbersIn = (text = ''): number[] => (text.match(/\d+/g) ?? []).map(Number);

function numberedIn(clauses: Entries): NumberedClause[] {
  return clauses.flatMap((entry) => {
    const [head, keyword = '', number] = NUMBERED.exec(entry.text) ?? [];
    if (head === undefined) return [];
    const words = joinedText(entry).slice(head.length).match(WORD) ?? [];
    return { entry, keyword, number: Number(number), words };
  });
}

/** A message is known by its words, whatever its number. One with new words is left as it is. */
function revisedMessages(clauses: Entries, originals: Entries, alignment: Alignment): Revisions {
  const { numberOf, lostBy, count } = alignment;
  const [messages, before] = [numberedIn(clauses), numberedIn(originals)];
  const sources = paired(messages, before, (message, old) => {
    if (message.keyword !== old.keyword) return 0;
    const agreement =
      message.number === numberOf(old.number) ? 2 : +(message.number === old.number);
    return likeness(message.words, old.words) + TIE_BREAK * agreement;
  });
  const isLeftBehind = ({ number }: NumberedClause, old: NumberedClause): boolean =>
    number === old.number && number !== numberOf(number);
  // Where other numbers were left as they were, so was that of a message that is wholly rewritten.
  const isStale =
    messages.some(({ number }) => number > count) ||
    [...sources].some(([message, old]) => isLeftBehind(message, old));
  const spare = isStale ? before.filter((old) => ![...sources.values()].includes(old)) : [];
  const inherited = new Set(before.map(({ number }) => numberOf(number)));

  return messages.flatMap((message): Revisions => {
    const { entry, number, words } = message;
    const old = sources.get(message) ?? spare.find((each) => isLeftBehind(message, each));
    if (!old) return [];
    const now = numberOf(old.number);
    const isRewritten = words.join() !== old.words.join() || number !== old.number;
    const suitsNewPremise = isRewritten && number <= count && !inherited.has(number);
    if (now === undefined) return suitsNewPremise ? [] : [[entry, PREMISE_GONE]];
    const lost = isRewritten ? undefined : lostBy(old.number).find((word) => words.includes(word));
    if (lost !== undefined)
      return [[entry, { why: `Its premise no longer has ${lost}, so this is left out.` }]];
    if (now === number) return [];
    const text = entry.text.replace(/\d+/, String(now));
    return [[entry, { text, why: `Its premise is now number ${now}, and this goes with it.` }]];
  });
}

/** If one of the author's own numbers is too high, a premise has gone, and any may be wrong. */
function outOfRange(clauses: Entries, { count }: Alignment): Revisions {
  const messages = numberedIn(clauses);
  const stray = messages.find(({ number }) => number > count);
  if (!stray) return [];
  const why = `The rule has no premise ${stray.number}, so your messages are left out until you renumber them.`;
  return messages.map(({ entry }) => [entry, { why, hasNoFix: true }]);
}

/** `chosen by` and `runs` steer the checker, so they stand as written if every number can. */
function revisedLists(clauses: Entries, originals: Entries, alignment: Alignment): Revisions {
  const { numberOf, count } = alignment;
  const canStand = clauses
    .flatMap(({ text }) => numbersIn((LIST.exec(text) ?? NUMBERED.exec(text))?.[2]))
    .every((number) => number <= count);
  return clauses.flatMap((entry): Revisions => {
    const [, keyword, list] = LIST.exec(entry.text) ?? [];
    if (keyword === undefined || !isAmong(entry, originals)) return [];
    const written = numbersIn(list);
    const kept = written.flatMap((number) => numberOf(number) ?? []);
    // Fewer guards would take goals from the later rules, and then fail on them.
    const needsAll = keyword === 'chosen by' && kept.length < written.length;
    const numbers = needsAll ? Array.from({ length: count }, (_, index) => index + 1) : kept;
    if (numbers.join() === written.join()) return [];
    if (numbers.length === 0 && !(canStand && keyword === 'runs')) return [[entry, PREMISE_GONE]];
    const text = numbers.length > 0 ? `${keyword} ${numbers.join(', ')}` : undefined;
    if (canStand && STEERING.includes(keyword))
      return [[entry, { text, why: 'This now names other premises than it did.', isAdvice: true }]];
    return [
      [entry, { text, why: `The premises have changed, so this is read as “${text ?? ''}”.` }],
    ];
  });
}

/** A reason that was given for another rule may be false of this one. */
function revisedReasons(clauses: Entries, originals: Entries): Revisions {
  const why = 'This explains the rule as it was, so it is left out until you reword it.';
  const reasons = clauses.filter(isReason);
  const isUntouched = reasons.every((entry) => isAmong(entry, originals));
  return isUntouched ? reasons.map((entry) => [entry, { why }]) : [];
}
