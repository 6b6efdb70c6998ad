// Form controls with their labels.
import type { ReactNode } from 'react';

interface FieldProps<Value> {
  readonly label: string;
  readonly title?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

interface SelectProps<Value> extends FieldProps<Value> {
  readonly choices: readonly Value[];
  readonly nameOf?: (choice: Value) => string;
}

/** Its choices are their own values in the document, or else have an `id`. */
export function Select<Value extends string | number | { readonly id: string }>(
  props: SelectProps<Value>,
): ReactNode {
  const { label, title, value, onChange, choices, nameOf = String } = props;
  const idOf = (choice: Value): string | number =>
    typeof choice === 'object' ? choice.id : choice;
  return (
    <label className="option" title={title}>
      <span>{label}</span>
      <select
        aria-label={label}
        value={idOf(value)}
        onChange={({ target }) => onChange(choices[target.selectedIndex] ?? value)}
      >
        {choices.map((choice) => (
          <option key={idOf(choice)} value={idOf(choice)}>
            {nameOf(choice)}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Checkbox({ label, title, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label className="option" title={title}>
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
