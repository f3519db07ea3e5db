import type { ReactNode } from 'react';

interface Props<Value> {
  label: string;
  options: [value: Value, name: string][];
  value: Value;
  onChange: (value: Value) => void;
}

/** Radio buttons that look like a row of tabs. */
export function Segments<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactNode {
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {options.map(([each, name]) => (
        <label key={each} className={each === value ? 'chosen' : undefined}>
          <input type="radio" name={label} checked={each === value} onChange={() => onChange(each)} />
          {name}
        </label>
      ))}
    </div>
  );
}
