import type { VNode } from "preact";

interface TextFieldProps {
  label: string;
  value: string;
  placeholder: string;
  onChange(value: string): void;
}

const MAX_ROWS = 4;

export function TextField({ label, value, placeholder, onChange }: TextFieldProps): VNode {
  return (
    <textarea
      aria-label={label}
      value={value}
      placeholder={placeholder}
      rows={value.split("\n", MAX_ROWS).length}
      spellcheck={false}
      autocapitalize="off"
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
