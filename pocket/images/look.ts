import { screenOf } from "../../extractors/screen.ts";
import type { Mode } from "../../model/finding.ts";
import type { Line, Reading } from "../../model/reading.ts";
import { type Examination, examineLayout } from "../findings/examine.ts";

const TWO_WORDS = /\p{L}{2}.* .*\p{L}{2}/u;
const SCHEME = /^https?:\/\/(www\.)?/i;
export const LONGEST_TITLE = 120;

/** What an image's lines come to. */
export interface Look {
  seen: Examination;
  /** The lines without the app round them. */
  post: Line[];
  /** What the image is about, if anything says so. */
  title?: string;
}

export function lookAt(reading: Reading, mode?: Mode): Look {
  const seen = examineLayout(reading, mode);
  const post = screenOf(reading).lines;
  return { seen, post, title: headline(post, seen)?.slice(0, LONGEST_TITLE).toWellFormed() };
}

function headline(post: Line[], { recipe, anime, urls }: Examination): string | undefined {
  const found = recipe?.title || anime.map((title) => title.raw_title).join(", ") ||
    urls[0]?.raw_text.replace(SCHEME, "");
  if (found) return found;
  const sentences = post.filter((line) => line.confidence > 0.8 && TWO_WORDS.test(line.text.slice(0, LONGEST_TITLE)));
  const tallest = Math.max(...sentences.map((line) => line.box.height));
  return sentences.find((line) => line.box.height > 0.75 * tallest)?.text;
}
