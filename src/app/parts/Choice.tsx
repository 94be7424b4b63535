import { useId } from "react";

interface Props<Value extends string> {
  label: string;
  values: readonly Value[];
  /** By default, a value is its own title. */
  titles?: Record<Value, string>;
  /** Undefined while it is not known yet. */
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** One of a few, as radio buttons in a row. */
export function Choice<Value extends string>({ label, values, titles, value, onChange }: Props<Value>) {
  const name = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={label}>
      {values.map((each) => (
        <label key={each}>
          <input type="radio" name={name} checked={each === value} onChange={() => onChange(each)} />
          {titles?.[each] ?? each}
        </label>
      ))}
    </div>
  );
}
