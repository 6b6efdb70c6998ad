import { use, useEffect, useState, type ReactNode } from 'react';
import { formatCount } from '../../base/limits.ts';
import { languageNamed } from '../../languages/index.ts';
import { math, plain, symbol } from '../../print/text.ts';
import type { ViewAction } from '../../view/navigation/actions.ts';
import type { Sheet, UsedRule } from '../../view/sheet/uses.ts';
import { Checkbox } from '../chrome/fields.tsx';
import { hintFor, VIEWING } from '../commands.ts';
import { Runs } from '../Runs.tsx';
import type { Checker } from '../worker/checker.ts';
import { RulesEditing } from './editing.ts';
import { EditRule } from './EditRule.tsx';
import { Glossary } from './Glossary.tsx';
import { Inference, Remarks } from './Inference.tsx';
import { Changes } from './lazy.ts';
import './sheet.css';

interface RuleSheetProps {
  readonly checker: Checker;
  /** The check that the uses come from. */
  readonly revision: number | undefined;
  readonly language: string | undefined;
  readonly act: (action: ViewAction) => void;
}

function searchable({
  name,
  title,
  section,
  premises,
  conclusion,
  explanation,
  departure,
}: UsedRule): string {
  const texts = [...premises.map(({ text }) => text), conclusion, explanation].map(plain);
  return [name, title, section, departure?.kind, ...texts].join(' ').toLowerCase();
}

export function RuleSheet({ checker, revision, language = '', act }: RuleSheetProps): ReactNode {
  const [sheet, setSheet] = useState<Sheet>();
  const { rules, constants = [] } = sheet ?? {};
  const editing = use(RulesEditing);
  const [query, setQuery] = useState('');
  const [isUsedOnly, setUsedOnly] = useState(false);
  useEffect(() => void checker.ask('sheet', undefined).then(setSheet), [checker, revision]);

  const words = query.toLowerCase().split(/\s+/);
  const found = rules?.filter(
    (rule) =>
      (rule.useCount > 0 || !isUsedOnly) && words.every((word) => searchable(rule).includes(word)),
  );
  const sections = [...new Set(found?.map(({ section }) => section))];
  return (
    <section className="rule-sheet" aria-label="Rule sheet">
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search the sheet"
          placeholder="Search by name, symbol or word"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Checkbox label="Only those used here" value={isUsedOnly} onChange={setUsedOnly} />
        <span className="count">{rules && `${found?.length ?? 0} of ${rules.length}`}</span>
        {editing && !editing.isOpen && (
          <button type="button" title={hintFor(VIEWING.edit)} onClick={() => editing.open()}>
            {VIEWING.edit.label}
          </button>
        )}
      </div>
      <p className="paper-title">The typing rules of {languageNamed(language)?.name}</p>
      <div className="sections" tabIndex={0} role="group" aria-label="Sections">
        {editing?.program.workspace.rules !== undefined && !editing.isOpen && query === '' && (
          <Changes />
        )}
        <Glossary language={language} query={query} />
        {sections.map((section) => (
          <section key={section ?? ''}>
            <h2>{section ?? 'Typing rules'}</h2>
            {found?.map(
              (rule) =>
                rule.section === section && <SheetEntry key={rule.name} rule={rule} act={act} />,
            )}
          </section>
        ))}
        {query === '' && constants.length > 0 && (
          <section>
            <h2>Predefined</h2>
            {constants.map(({ name, text }) => (
              <p key={name} className="constant formula">
                <Runs
                  text={[
                    ...symbol(name, 'variable'),
                    math(' = '),
                    ...text.map((run) => ({ ...run, context: undefined })),
                  ]}
                  plain
                />
              </p>
            ))}
          </section>
        )}
        {found?.length === 0 && <p className="empty">No rule matches.</p>}
        <p className="remark">{languageNamed(language)?.course}</p>
      </div>
    </section>
  );
}

function SheetEntry({ rule, act }: { rule: UsedRule; act: RuleSheetProps['act'] }): ReactNode {
  const { name, title, explanation, useCount, uses } = rule;
  return (
    <article data-name={name}>
      <div className="rule-heading">
        <h3>
          {name} {title && <span className="aside">{title}</span>}
        </h3>
        <EditRule ruleKey={rule.key} name={name} />
      </div>
      <Inference rule={rule} plain />
      <div className="about">
        <p className="sentence">
          <Runs text={explanation} plain />
        </p>
        <Remarks rule={rule} />
        {useCount > 0 && (
          <p className="uses">
            Used {useCount === 1 ? 'once' : `${formatCount(useCount)} times`}:
            {uses.map(({ id, line, failed }, index) => (
              <button
                key={id}
                type="button"
                className="quiet"
                onClick={() => act({ do: 'show', id })}
              >
                {line === undefined ? `use ${index + 1}` : `line ${line}`}
                {failed && ', fails'}
              </button>
            ))}
            {useCount > uses.length && '…'}
          </p>
        )}
      </div>
    </article>
  );
}
