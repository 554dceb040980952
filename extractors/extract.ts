import { TascaError } from "../model/errors.ts";
import { type Extraction, type FindingKind, type Mode, MODES } from "../model/finding.ts";
import type { Layout } from "../model/reading.ts";
import { extractAnime } from "./anime/extract.ts";
import { extractRecipe } from "./recipe/extract.ts";
import { screenOf } from "./screen.ts";
import { layoutOfText } from "./text_layout.ts";
import { extractLinks } from "./url/extract.ts";

export interface ExtractOptions {
  /** Look for one kind of finding only. The default, `auto`, looks for all three. */
  mode?: Mode;
}

/** A title this plainly marked says what the post is about even before AniList confirms it. */
const PLAIN_TITLE = 0.6;

/** The links, titles and recipe in recognised text. Titles are not yet confirmed against AniList. */
export function extract(layout: Layout, options: ExtractOptions = {}): Extraction {
  const mode = modeOf(options);
  const screen = screenOf(layout);
  const wants = (kind: FindingKind): boolean => mode === "auto" || mode === kind;
  const forced = mode !== "auto";
  const found = {
    urls: wants("url") ? extractLinks(screen) : [],
    anime: wants("anime") ? extractAnime(screen, { forced }) : [],
    recipe: wants("recipe") ? extractRecipe(screen, { forced }) : null,
  };
  return { content_type: contentType(found), ...found };
}

/** The links, titles and recipe in a caption or any other typed text. Does no I/O. */
export function extractText(text: string, options: ExtractOptions = {}): Extraction {
  if (typeof text !== "string") {
    throw new TascaError("invalid_input", `extractText needs a string, not ${text === null ? "null" : typeof text}.`);
  }
  return extract(layoutOfText(text), options);
}

/** What the findings are mainly about. A link beside a recipe or a title is usually just its source. */
export function contentType({ urls, anime, recipe }: Omit<Extraction, "content_type">): Extraction["content_type"] {
  if (recipe && (!recipe.needs_review || recipe.ingredients.length > 2)) return "recipe";
  if (anime.some((title) => !title.needs_review || title.confidence >= PLAIN_TITLE)) return "anime";
  if (urls.some((link) => !link.needs_review)) return "url";
  if (recipe) return "recipe";
  if (urls.length) return "url";
  return anime.length ? "anime" : "unknown";
}

function modeOf(options: ExtractOptions): Mode {
  if (typeof options !== "object" || options === null) {
    throw new TascaError("invalid_input", `The options must be an object, such as { mode: "url" }.`);
  }
  const { mode = "auto" } = options;
  if (MODES.includes(mode)) return mode;
  throw new TascaError("invalid_input", `"${String(mode)}" is not a mode. Use one of: ${MODES.join(", ")}.`);
}
