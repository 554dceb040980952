import { escapeMarkdown } from "../../model/markdown_text.ts";
import type { Line, Reading } from "../../model/reading.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { recordExtraction } from "../findings/record.ts";
import { fillItem } from "../items/create.ts";
import { type Look, lookAt } from "./look.ts";
import { retitle } from "./retitle.ts";
import { rereadIfUnsure } from "./smart.ts";

/** Gives an image its text, title and findings from what an engine read in it. With no title it keeps its file's name. */
export function applyReading(
  pocket: Pocket,
  id: string,
  reading: Reading,
  options: ReadOptions,
  { seen, post, title }: Look = lookAt(reading, options.mode),
): void {
  const texts = (lines: Line[]): string[] => [...lines, ...reading.codes].map(({ text }) => text);
  pocket.db.transaction(() => {
    fillItem(pocket, id, {
      title,
      // Search reads every word, but a person wants the post without the app round it.
      text: texts(reading.lines).join("\n"),
      excerpt: texts(post).join(" "),
      content: texts(post).map(escapeMarkdown).join("  \n"),
      metadata: { engine: reading.engine, mode: options.mode ?? "auto", width: reading.width, height: reading.height },
    }, options.priority);
    recordExtraction(pocket, id, seen, options);
    retitle(pocket, id);
    rereadIfUnsure(pocket, id, options);
  });
}
