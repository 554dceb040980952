import { isChromeWording } from "../../extractors/chrome/wording.ts";
import type { Source } from "../../store/search/sources.ts";

/** The start of an item's text. A screenshot's is without the app's own wording, which all its posts share. */
export function ownText({ kind, text }: Source, length: number): string {
  const start = text.slice(0, length);
  return kind === "image" ? start.split("\n").filter((line) => !isChromeWording(line, false)).join("\n") : start;
}
