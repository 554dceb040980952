import { raw } from "hono/html";
import { visit } from "../visit.ts";
import type { Markup } from "./markup.ts";

export type IconName = keyof typeof import("lucide-static/icon-nodes.json", { with: { type: "json" }});

/** A Lucide icon. It is decoration: the words beside it, or its button's label, say what it means. */
export function Icon({ name }: { name: IconName }): Markup {
  return <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">{raw(visit().iconShapes(name))}</svg>;
}
