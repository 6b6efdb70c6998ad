// What an edit has changed: which rules, and which examples' verdicts.
import type { ReactNode } from 'react';
import type { Verdict } from '../../../definition/language.ts';
import { languageNamed } from '../../../languages/index.ts';
import type { RuleChange } from '../../../notation/edit/changes.ts';
import { useEditing } from '../editing.ts';
import type { Review } from './reviewer.ts';
import { useReview, useTexts } from './useDraft.ts';

const VERDICTS: Record<Verdict, string> = {
  ok: 'well typed',
  'type-error': 'ill typed',
  'syntax-error': 'a syntax error',
  refused: 'past a limit',
};
/** The sheet already says “Added” of a rule that the handout lacks. */
const MARKS: Record<RuleChange['kind'], string> = {
  changed: 'Changed',
  reworded: 'Reworded',
  added: 'New',
  removed: 'Removed',
};
/** The notice has one line. */
const MOST_NAMED = 3;
/** More than any language has, even with all its rules replaced. */
const MOST_LISTED = 400;

const list = new Intl.ListFormat('en-GB');

function Mark({ kind }: Pick<RuleChange, 'kind'>): ReactNode {
  return (
    <strong className="change" data-change={kind}>
      {MARKS[kind]}
    </strong>
  );
}

export function ChangeMark({ ruleKey }: { ruleKey: string }): ReactNode {
  const change = useTexts()?.changes.rules.find(({ key }) => key === ruleKey);
  return change && <Mark kind={change.kind} />;
}

function effectOf(review: Review | undefined): string {
  const [fault] = review?.diagnostics.faults ?? [];
  if (fault) return `They have a fault on line ${fault.line}.`;
  const count = review?.changedVerdicts?.length;
  if (count === undefined) return 'Trying the examples…';
  if (count === 0) return 'No example changes its verdict.';
  return count === 1 ? '1 example changes its verdict.' : `${count} examples change their verdict.`;
}

export function Summary(): ReactNode {
  const texts = useTexts();
  const review = useReview(texts);
  const changes = texts?.changes.rules ?? [];
  const named = changes.map(({ kind, name }) => `${name} is ${MARKS[kind].toLowerCase()}`);
  const what =
    changes.length > MOST_NAMED ? `${changes.length} of them differ` : list.format(named);
  return (
    <span className="summary">
      {what && `${what}. `}
      {texts?.changes.declarations !== undefined && 'The declarations differ. '}
      {effectOf(review)}
    </span>
  );
}

export function Changes(): ReactNode {
  const editing = useEditing();
  const texts = useTexts();
  const review = useReview(texts);
  const { workspace, tryExample } = editing.program;
  const about = languageNamed(workspace.language);
  if (!texts || !about) return null;
  const { rules, declarations } = texts.changes;
  const changedVerdicts =
    review?.diagnostics.faults.length === 0 ? review.changedVerdicts : undefined;
  const isBusy = !review?.isComplete || review.draft.rules !== texts.rules;
  return (
    <div className="changes">
      <h2>{effectOf(review)}</h2>
      {changedVerdicts && changedVerdicts.length > 0 && (
        <ul aria-label="Changed verdicts" aria-busy={isBusy}>
          {changedVerdicts.map(({ example, verdict }) => (
            <li key={example.file}>
              <button type="button" className="quiet" onClick={() => tryExample(about, example)}>
                {example.title}
              </button>{' '}
              was {VERDICTS[example.verdict]}, now{' '}
              <strong data-tone={verdict}>{VERDICTS[verdict]}</strong>
            </li>
          ))}
        </ul>
      )}
      {(rules.length > 0 || declarations !== undefined) && (
        <ul aria-label="What is edited" className="edits">
          {declarations !== undefined && (
            <li>
              <Mark kind="changed" />
              <button
                type="button"
                className="quiet"
                onClick={() => editing.open({ line: declarations })}
              >
                the declarations
              </button>
            </li>
          )}
          {rules.slice(0, MOST_LISTED).map(({ kind, key, name }, index) => (
            <li key={index}>
              <Mark kind={kind} />
              {kind === 'removed' ? (
                <del>{name}</del>
              ) : (
                <button type="button" className="quiet" onClick={() => editing.open({ key })}>
                  {name}
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
