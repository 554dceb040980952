import { extractText } from "../../extractors/extract.ts";
import { TascaError } from "../../model/errors.ts";
import type { FindingKind } from "../../model/finding.ts";
import type { Line } from "../../model/reading.ts";
import type { Finding, Proposal } from "../../model/stored_finding.ts";
import { findingsIn, saveFinding } from "../../store/findings.ts";
import { getSummary } from "../../store/items.ts";
import { findReading } from "../../store/readings.ts";
import type { Pocket } from "../context.ts";
import { correctedRecipe } from "../recipes/correct.ts";
import { searchTitles } from "../titles/match.ts";
import { newFinding } from "./record.ts";

const PICKED = "You picked this from the image.";

/** Makes a finding for review from lines of an image that a person points to. If it is there already, gives that. */
export async function proposeFromLines(
  pocket: Pocket,
  itemId: string,
  numbers: number[],
  kind: FindingKind,
): Promise<Finding> {
  const lines =
    findReading(pocket, getSummary(pocket, itemId).id)?.lines.filter((_, number) => numbers.includes(number)) ?? [];
  if (lines.length === 0) throw new TascaError("invalid_input", "Choose a line of the image first.");
  const fresh = { ...newFinding(pocket, itemId, proposalOf(lines, kind)), state: "review", by_person: true } as Finding;
  const candidates = fresh.kind === "anime" ? await searchTitles(pocket, fresh.data.raw_title) : [];
  return pocket.db.transaction(() => {
    const old = findingsIn(pocket, itemId).find((other) => other.kind === kind && other.key === fresh.key);
    const standing = old && old.state !== "rejected" && !old.guess;
    if (standing && kind !== "recipe") return old;
    // An image holds one recipe, so lines that were missed join it.
    const finding = standing && old.kind === "recipe" && fresh.kind === "recipe"
      ? {
        ...old,
        state: "review",
        by_person: true,
        data: {
          ...old.data,
          ...doubt([...old.data.boxes, ...fresh.data.boxes]),
          ingredients: [...old.data.ingredients, ...fresh.data.ingredients],
        },
      } as Finding
      : { ...fresh, id: old?.id ?? fresh.id, candidates };
    saveFinding(pocket, finding);
    return finding;
  });
}

function doubt(boxes: Line["box"][]): { confidence: number; needs_review: true; reason: string; boxes: Line["box"][] } {
  return { confidence: 1, needs_review: true, reason: PICKED, boxes };
}

function proposalOf(lines: Line[], kind: FindingKind): Proposal {
  const texts = lines.map(({ text }) => text);
  const seen = doubt(lines.map(({ box }) => box));
  switch (kind) {
    case "url": {
      const [link] = extractText(texts.join(""), { mode: "url" }).urls;
      return {
        kind,
        data: { ...link ?? { resolved_url: null, raw_text: texts.join(" "), extraction_tier: 4 }, ...seen },
      };
    }
    case "anime":
      return {
        kind,
        data: { raw_title: texts.join(" "), canonical_title: null, romaji: null, anilist_id: null, ...seen },
      };
    case "recipe": {
      const blank = { title: null, source_account: null, servings: null, ingredients: [], steps: [], ...seen };
      return { kind, data: correctedRecipe(blank, { ingredients: texts.map((text) => text.replace(/:$/, "")) }) };
    }
  }
}
