import { BOOK_STYLE, chapterOf } from "./chapter.ts";
import { type Exported, pictureOf } from "./exported.ts";
import { escaped } from "./markup.ts";

/** One self-contained page for a browser to print, with each item starting a new sheet. */
export async function printableHtml(title: string, items: Iterable<Exported>): Promise<string> {
  const chapters: string[] = [];
  for (const item of items) {
    const file = pictureOf(item, "preview", "display", "original");
    chapters.push(chapterOf(item, file && `data:${file.mime};base64,${(await Deno.readFile(file.path)).toBase64()}`));
  }
  const head = `<meta charset="utf-8"><title>${escaped(title)}</title><style>${BOOK_STYLE}</style>`;
  return `<!DOCTYPE html><html><head>${head}</head><body>${chapters.join("\n")}</body></html>`;
}
