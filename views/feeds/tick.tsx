import type { Markup } from "../kit/markup.ts";

export function Tick({ name, value, label, on }: { name: string; value?: string; label: string; on: boolean }): Markup {
  return (
    <label class="choice">
      <input type="checkbox" name={name} value={value} checked={on} />
      {label}
    </label>
  );
}
