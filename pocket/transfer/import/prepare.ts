import type { Bookmark } from "../../../formats/bookmarks/bookmark.ts";
import { messageOf } from "../../../model/errors.ts";
import { escapeMarkdown } from "../../../model/markdown_text.ts";

/** A bookmark whose saved page has been turned into what an item holds. */
export interface Entry extends Omit<Bookmark, "html" | "plainText"> {
  page?: { content: string; text: string };
  /** Why its saved page could not be kept. */
  pageFault?: string;
}

export async function prepare({ html, plainText, ...bookmark }: Bookmark, deepest: number): Promise<Entry> {
  if (plainText) {
    const paragraphs = plainText.split("\n").map((line) => line.trim()).filter(Boolean);
    return {
      ...bookmark,
      page: { content: paragraphs.map(escapeMarkdown).join("\n\n"), text: paragraphs.join("\n\n") },
    };
  }
  if (!html || !URL.canParse(bookmark.url ?? "")) return bookmark;
  const [{ parseHtml }, { elementToMarkdown }, { markdownToText }] = await Promise.all([
    import("../../../loaders/web/dom.ts"),
    import("../../../loaders/web/markdown.ts"),
    import("../../../loaders/web/plain_text.ts"),
  ]);
  try {
    const content = elementToMarkdown(parseHtml(html, deepest), bookmark.url!);
    const text = markdownToText(content);
    return text ? { ...bookmark, page: { content, text } } : bookmark;
  } catch (error) {
    return { ...bookmark, pageFault: messageOf(error) };
  }
}
