// Reads one rule: its conclusion, its premises in an order that can run, and its clauses.
import type { Premise } from '../../../kernel/rule.ts';
import { asksItself, SUBSUMPTION_REMEDY } from '../../check/circular.ts';
import { haveSameInputs } from '../../check/goals.ts';
import { Modes, patternsAt, Unbound } from '../../check/modes.ts';
import { RulesError, type Rule } from '../../rulebook.ts';
import { unlessFaulty } from '../faults.ts';
import { GAP_HEADING, splitPremises, type RuleBlock } from '../lines/blocks.ts';
import { Clauses, type Keyword } from '../lines/clauses.ts';
import type { RulesLine } from '../lines/entries.ts';
import type { Warning } from '../warnings.ts';
import { CLAIM, PREMISE } from './grammar.ts';
import type { PhraseReader } from './phrase-reader.ts';
import type { FormPhrase, PremisePhrase } from './phrase.ts';
import { PremiseDrafter, type PremiseDraft } from './premises.ts';
import { VariableScope } from './scope.ts';
import { SentenceReader } from './sentences.ts';

/** With `onWordingFault`, a faulty clause that only words the rule is passed to it and left out. */
export function readRule(
  block: RuleBlock,
  reader: PhraseReader,
  warn: (warning: Warning) => void,
  onWordingFault?: (fault: RulesError) => void,
): Rule {
  const { declarations } = reader;
  const clauses = new Clauses(block.clauses);
  const isGap = block.heading.text === GAP_HEADING;
  const scope = new VariableScope(declarations);

  const conclusion = reader.read<FormPhrase>(block.conclusion, CLAIM);
  const { line } = conclusion;
  const judgement = declarations.syntax.judgements[conclusion.phrase.form.label];
  if (!judgement) throw new RulesError(line, 'A conclusion is a judgement, not a side condition.');
  const args = scope.args(conclusion.phrase, { line });

  const drafter = new PremiseDrafter(declarations, scope);
  const readings = [...block.premises, ...splitPremises(clauses.all('propose'))].map((premise) =>
    reader.read<PremisePhrase>(premise, PREMISE),
  );
  const drafts = readings.map(({ phrase, line }) => drafter.draft(phrase, { line }));
  const claimCount = drafter.outputSorts.length;
  const numbered = (numbers: number[]): PremiseDraft[] =>
    numbers.flatMap((number) => drafts.findLast((draft) => draft.number <= number) ?? []);

  const hints = judgement.hints
    .flatMap((hint) => declarations.names.read(hint) ?? [])
    .map((name) => scope.slot(name));
  const modes = new Modes(scope, new Set(hints));
  modes.bind(patternsAt(args, judgement.inputs), line);
  const guards = new Set(isGap ? drafts : numbered(clauses.numbers('chosen by', claimCount)));
  const preferred = new Set([...numbered(clauses.numbers('runs', claimCount)), ...drafts]);
  let settled: Map<PremiseDraft, Premise>;
  try {
    settled = new Map([
      ...modes.schedule([...guards]),
      ...modes.schedule([...preferred].filter((draft) => !guards.has(draft))),
    ]);
    if (!isGap) modes.require(args, line);
  } catch (error) {
    // Giving the metavariable a value would be in vain, if the rule then only calls itself.
    const again = drafts.find(
      (draft) =>
        draft.kind === 'judgement' &&
        draft.judgement === judgement &&
        haveSameInputs(judgement, draft.args, args),
    );
    if (!again || !(error instanceof Unbound)) throw error;
    const why = asksItself('this rule', again.number);
    throw new RulesError(error.line, `${error.message} ${why} ${SUBSUMPTION_REMEDY}.`);
  }

  const frameSize = scope.variables.length;
  const sentences = new SentenceReader(reader, scope, drafter.outputSorts);
  const wording = <T>(keyword: Keyword, read: (clause: RulesLine) => T): T[] =>
    clauses.all(keyword).flatMap((clause) => {
      if (!onWordingFault) return read(clause);
      return unlessFaulty(() => read(clause), onWordingFault) ?? [];
    });
  const [name = '', ...title] = isGap ? [GAP_HEADING] : block.heading.text.split(/\s+/);
  return {
    name,
    title: title.join(' ') || undefined,
    line: block.heading.line,
    only: clauses.settings(declarations.options),
    judgement: judgement.label,
    conclusion: args,
    hints,
    premises: drafts.flatMap((draft) => settled.get(draft) ?? []),
    printedCount: block.premises.length,
    order: [...settled.keys()].map((draft) => drafts.indexOf(draft)),
    guardCount: guards.size,
    gap: isGap ? { blames: clauses.text('blames') } : undefined,
    chain: clauses.text('chain') !== undefined,
    isBookkeeping: clauses.all('bookkeeping').some(({ text }) => text === ''),
    bookkeeping: clauses.numbers('bookkeeping', claimCount),
    phrases: clauses.numbers('phrase', claimCount),
    printed: {
      premises: readings.slice(0, block.premises.length).map((reading) => reading.printed),
      conclusion: conclusion.printed,
    },
    captions: clauses.captions(claimCount, warn),
    because: wording('because', (clause) => sentences.because(clause)),
    messages: wording('fails', (clause) => sentences.fails(clause, isGap)),
    always: clauses.numbers('always', claimCount),
    departure: clauses.departure(),
    note: clauses.text('note:'),
    handout: clauses.text('handout:'),
    variables: scope.variables,
    frameSize,
    facts: sentences.facts,
  };
}
