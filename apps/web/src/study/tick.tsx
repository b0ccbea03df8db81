import type { VNode } from "preact";

interface Props {
  readonly name: string;
  readonly about: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

/** One thing that a study may have. It goes into a `tick-list`. */
export function Tick({ name, about, checked, onChange }: Props): VNode {
  return (
    <label>
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>
        <strong>{name}</strong>
        <span class="muted small">{about}</span>
      </span>
    </label>
  );
}
