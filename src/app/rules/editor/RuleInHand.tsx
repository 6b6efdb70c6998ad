// Beside the editor: the rule at the cursor, typeset, and what is wrong or has changed.
import { useMemo, type ReactNode } from 'react';
import type { RulesDiagnostics } from '../../../driver/review-rules.ts';
import { outline, ruleAt } from '../../../notation/edit/outline.ts';
import { tidied } from '../../../notation/read/warnings.ts';
import type { RulesEditingState } from '../editing.ts';
import { Inference } from '../Inference.tsx';
import { ChangeMark, Changes } from './Changes.tsx';
import { useReview, useTexts } from './useDraft.ts';

/** One faulty declaration can bring down every rule. The editor marks them all. */
const MOST_LISTED = 20;

export function RuleInHand({ editing }: { editing: RulesEditingState }): ReactNode {
  const texts = useTexts(editing);
  const review = useReview(editing, texts);
  const source = review?.draft.rules ?? '';
  const rules = useMemo(() => outline(source), [source]);
  const { cursorLine, program } = editing;
  const inHand = ruleAt(rules, cursorLine);
  const typeset = inHand && review?.proofs.typeset.get(inHand.bar);
  const { faults = [], warnings = [] } = review?.proofs ?? {};
  return (
    <section className="card in-hand" aria-label="Preview" tabIndex={0}>
      {inHand && (
        <div className="rule-heading">
          <h2>{inHand.name}</h2>
          <ChangeMark editing={editing} ruleKey={inHand.key} />
        </div>
      )}
      {typeset && <Inference rule={typeset} plain />}
      {review && !inHand && faults.length === 0 && (
        <p className="remark">Put the cursor in a rule to see it typeset.</p>
      )}
      <Findings label="Faults" findings={faults} editing={editing} />
      {program.workspace.rules !== undefined && faults.length === 0 && (
        <Changes editing={editing} />
      )}
      <Findings label="Warnings" findings={warnings} editing={editing} />
      {warnings.some(({ fix }) => fix) && (
        <button
          type="button"
          className="tidy"
          title="Renumber or remove these lines in the text"
          disabled={source !== texts?.rules}
          onClick={() => program.editRules(tidied(source, warnings))}
        >
          Tidy these lines
        </button>
      )}
    </section>
  );
}

function Findings({
  label,
  findings,
  editing,
}: {
  label: 'Faults' | 'Warnings';
  findings: RulesDiagnostics['faults'];
  editing: RulesEditingState;
}): ReactNode {
  if (findings.length === 0) return null;
  return (
    <ul className="findings" aria-label={label}>
      {findings.slice(0, MOST_LISTED).map(({ line, message }, index) => (
        <li key={index}>
          <button type="button" className="quiet" onClick={() => editing.open({ line })}>
            Line {line}
          </button>{' '}
          {message}
        </li>
      ))}
      {findings.length > MOST_LISTED && (
        <li>{findings.length - MOST_LISTED} more are marked in the text.</li>
      )}
    </ul>
  );
}
