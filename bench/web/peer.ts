import { Readability } from "@mozilla/readability";
import { parseHTML } from "linkedom";
// @ts-types="@types/turndown"
import Turndown from "turndown";

const turndown = new Turndown({ headingStyle: "atx", codeBlockStyle: "fenced" });

/** A page as markdown by the usual route: Readability on linkedom, then Turndown. */
export function peerMarkdown(html: string): string {
  const { document } = parseHTML(html) as unknown as { document: ConstructorParameters<typeof Readability>[0] };
  return turndown.turndown(new Readability(document).parse()?.content ?? "");
}
