import { screenOf } from "../../extractors/screen.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import type { Line, Reading } from "../../model/reading.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { type Examination, examineLayout } from "../findings/examine.ts";
import { recordExtraction } from "../findings/record.ts";
import { fillItem } from "../items/create.ts";
import { rereadIfUnsure } from "./smart.ts";

const TWO_WORDS = /\p{L}{2}.* .*\p{L}{2}/u;
const SCHEME = /^https?:\/\/(www\.)?/i;
const LONGEST_TITLE = 120;

/** Gives an image its text, title and findings from what an engine read in it. */
export function applyReading(pocket: Pocket, id: string, reading: Reading, options: ReadOptions): void {
  const mode = options.mode ?? "auto";
  const seen = examineLayout(reading, mode);
  const texts = (lines: Line[]): string[] => [...lines, ...reading.codes].map(({ text }) => text);
  // Search reads every word, but a person wants the post without the app round it.
  const post = screenOf(reading).lines;
  pocket.db.transaction(() => {
    fillItem(pocket, id, {
      title: headline(post, seen)?.slice(0, LONGEST_TITLE).toWellFormed(),
      text: texts(reading.lines).join("\n"),
      excerpt: texts(post).join(" "),
      content: texts(post).map(escapeMarkdown).join("  \n"),
      metadata: { engine: reading.engine, mode, width: reading.width, height: reading.height },
    }, options.priority);
    recordExtraction(pocket, id, seen, options);
    rereadIfUnsure(pocket, id, options);
  });
}

/** What the image is about, if anything says so. Otherwise it keeps its file's name. */
function headline(post: Line[], { recipe, anime, urls }: Examination): string | undefined {
  const found = recipe?.title || anime.map((title) => title.raw_title).join(", ") ||
    urls[0]?.raw_text.replace(SCHEME, "");
  if (found) return found;
  const sentences = post.filter((line) => line.confidence > 0.8 && TWO_WORDS.test(line.text.slice(0, LONGEST_TITLE)));
  const tallest = Math.max(...sentences.map((line) => line.box.height));
  return sentences.find((line) => line.box.height > 0.75 * tallest)?.text;
}
