import { guessAnime } from "../../extractors/anime/extract.ts";
import { extract } from "../../extractors/extract.ts";
import { screenOf } from "../../extractors/screen.ts";
import type { TitleSighting } from "../../model/anime.ts";
import type { Extraction, Mode } from "../../model/finding.ts";
import type { Layout } from "../../model/reading.ts";

/** A caption is short. Looking for findings in a whole book would hold up every other request. */
export const LONGEST_CAPTION = 20_000;

export interface Examination extends Pick<Extraction, "urls" | "anime" | "recipe"> {
  /** Words that may be titles. They count only if AniList confirms them. */
  guesses?: TitleSighting[];
}

/** Runs the extractors that `mode` asks for. */
export function examineLayout(layout: Layout, mode: Mode = "auto"): Examination {
  const wantsAnime = mode === "auto" || mode === "anime";
  const guesses = wantsAnime ? guessAnime(screenOf(layout), { forced: mode === "anime" }) : [];
  return { ...extract(layout, { mode }), guesses };
}
