// Beside the editor: the rule at the cursor, typeset, and what is wrong or has changed.
import { useMemo, type ReactNode } from 'react';
import type { RulesDiagnostics } from '../../../driver/review-rules.ts';
import { outline, ruleAt } from '../../../notation/edit/outline.ts';
import { tidied } from '../../../notation/read/warnings.ts';
import { useEditing } from '../editing.ts';
import { Inference } from '../Inference.tsx';
import { ChangeMark, Changes } from './Changes.tsx';
import { useReview, useTexts } from './useDraft.ts';

/** One faulty declaration can bring down every rule. The editor marks them all. */
const MOST_LISTED = 20;

export function RuleInHand(): ReactNode {
  const texts = useTexts();
  const review = useReview(texts);
  const source = review?.draft.rules ?? '';
  const rules = useMemo(() => outline(source), [source]);
  const { cursorLine, program } = useEditing();
  const inHand = ruleAt(rules, cursorLine);
  const typeset = inHand && review?.diagnostics.typeset.get(inHand.bar);
  const { faults = [], warnings = [] } = review?.diagnostics ?? {};
  return (
    <section className="card in-hand" aria-label="Preview" tabIndex={0}>
      {inHand && (
        <div className="rule-heading">
          <h2>{inHand.name}</h2>
          <ChangeMark ruleKey={inHand.key} />
        </div>
      )}
      {typeset && <Inference rule={typeset} plain />}
      {review && !inHand && faults.length === 0 && (
        <p className="remark">Put the cursor in a rule to see it typeset.</p>
      )}
      <Findings label="Faults" findings={faults} />
      {program.workspace.rules !== undefined && faults.length === 0 && <Changes />}
      <Findings label="Warnings" findings={warnings} />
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

interface FindingsProps {
  readonly label: 'Faults' | 'Warnings';
  readonly findings: RulesDiagnostics['faults'];
}

function Findings({ label, findings }: FindingsProps): ReactNode {
  const editing = useEditing();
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
