import { contentType } from "../../extractors/extract.ts";
import type { TitleSighting } from "../../model/anime.ts";
import type { Extraction } from "../../model/finding.ts";
import type { Finding } from "../../model/stored_finding.ts";
import { findingsIn } from "../../store/findings.ts";
import type { Pocket } from "../context.ts";

/** An item's findings that still count: neither rejected nor a mere guess. */
export function standingFindings(pocket: Pocket, itemId: string): Finding[] {
  return findingsIn(pocket, itemId).filter(({ state, guess }) => state !== "rejected" && !guess);
}

/** What was found in an item, as it stands after confirmation and review. */
export function extractionOf(pocket: Pocket, itemId: string): Extraction {
  const findings = standingFindings(pocket, itemId);
  const withoutHints = ({ hints: _hints, ...title }: TitleSighting): TitleSighting => title;
  const found = {
    urls: findings.filter((finding) => finding.kind === "url").map(({ data }) => data),
    anime: findings.filter((finding) => finding.kind === "anime").map(({ data }) => withoutHints(data)),
    recipe: findings.find((finding) => finding.kind === "recipe")?.data ?? null,
  };
  return { content_type: contentType(found), ...found };
}
