import { jsx } from "hono/jsx";
import shapes from "lucide-static/icon-nodes.json" with { type: "json" };
import type { Markup } from "./markup.ts";

export type IconName = keyof typeof shapes;

/** A Lucide icon. It is decoration: the words beside it, or its button's label, say what it means. */
export function Icon({ name }: { name: IconName }): Markup {
  const parts = shapes[name] as [string, Record<string, string>][];
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {parts.map(([tag, attributes]) => jsx(tag, { ...attributes }))}
    </svg>
  );
}
