import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { plain } from '../../print/text.ts';
import type { SheetRule } from '../../view/sheet/sheet.ts';
import { Inference } from '../rules/Inference.tsx';

/** By name first, so that a whole name and Enter picks that rule. */
function matching(rules: readonly SheetRule[], query: string): readonly SheetRule[] {
  const typed = query.trim().toLowerCase();
  const rank = ({ name, title = '', conclusion }: SheetRule): number =>
    [
      name.toLowerCase() === typed,
      `${name} ${title}`.toLowerCase().includes(typed),
      plain(conclusion).toLowerCase().includes(typed),
    ].indexOf(true);
  return rules.filter((rule) => rank(rule) >= 0).sort((a, b) => rank(a) - rank(b));
}

export function RulePicker({
  rules,
  onPick,
}: {
  rules: readonly SheetRule[];
  onPick: (name: string) => void;
}): ReactNode {
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(-1);
  const found = matching(rules, query);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const next = Math.max(0, Math.min(found.length - 1, active + step));
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') {
      // A name from another part of the sheet gets the same explanation as any wrong rule.
      const name = found[active]?.name ?? query.trim();
      if (name !== '') onPick(name);
      (event.target as HTMLInputElement).select();
    } else return;
    event.preventDefault();
  };
  return (
    <>
      <input
        type="text"
        role="combobox"
        aria-label="Rule"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={found[active] && `${id}-${active}`}
        placeholder="Pick a rule below, or type its name"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        data-first
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(target.value.trim() === '' ? -1 : 0);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        id={id}
        role="listbox"
        aria-label="Rules for this kind of judgement"
        className="picks"
        tabIndex={-1}
      >
        {found.map((rule, index) => (
          <div
            key={`${rule.name} ${index}`}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            data-name={rule.name}
            onClick={() => onPick(rule.name)}
          >
            <strong>{rule.name}</strong>
            <Inference rule={rule} plain />
          </div>
        ))}
      </div>
      {found.length === 0 && <p className="aside">No rule for this kind of judgement matches.</p>}
    </>
  );
}
