import { getItem, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { standingFindings } from "../findings/extraction.ts";
import { LONGEST_TITLE } from "./look.ts";

/** A screenshot is first named for its titles as they were read. This names it for them as they now stand. */
export function retitle(pocket: Pocket, id: string): void {
  const { kind, edited } = getItem(pocket, id);
  if (kind !== "image" || edited.includes("title")) return;
  const findings = standingFindings(pocket, id);
  if (findings.some((finding) => finding.kind === "recipe" && finding.data.title)) return;
  const names = findings.filter((finding) => finding.kind === "anime")
    .map(({ state, data }) => state === "accepted" && data.canonical_title || data.raw_title);
  if (names.length) updateItem(pocket, id, { title: names.join(", ").slice(0, LONGEST_TITLE).toWellFormed() });
}
