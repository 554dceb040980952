import { raw } from "hono/html";
import type { Markup } from "./markup.ts";

// The one way for saved content to reach a page. The parser, sanitiser and highlighter load on first use.

/** `typed` keeps single line breaks, as someone who is writing a note expects. */
export async function Markdown(
  { source, typed = false }: { source: string; typed?: boolean },
): Promise<Awaited<Markup>> {
  const { markdownHtml } = await import("./safe_html.ts");
  return <div class="prose">{raw(await markdownHtml(source, { breaks: typed }))}</div>;
}

/** A snippet, in colour if its language is known. */
export async function Code({ code, language }: { code: string; language: string | null }): Promise<Awaited<Markup>> {
  const { codeHtml } = await import("./safe_html.ts");
  return <div class="prose">{raw(await codeHtml(code, language ?? ""))}</div>;
}
