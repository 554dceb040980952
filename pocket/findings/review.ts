import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { Correction } from "../../model/correction.ts";
import { TascaError } from "../../model/errors.ts";
import type { Finding } from "../../model/stored_finding.ts";
import { findFinding, proposedData, saveFinding } from "../../store/findings.ts";
import { webAddress } from "../capture/link.ts";
import type { Pocket } from "../context.ts";
import { retitle } from "../images/retitle.ts";
import { correctedRecipe } from "../recipes/correct.ts";
import { mediaByIds } from "../titles/match.ts";
import { giveTarget, withdrawTarget } from "./target.ts";

export function getFinding(pocket: Pocket, id: string): Finding {
  const finding = findFinding(pocket, id);
  if (!finding) throw new TascaError("not_found", `There is no finding with the id "${id}".`);
  return finding;
}

/** Accepts a finding, with any corrections, and makes its item. A title with no choice made takes its best candidate. */
export async function acceptFinding(pocket: Pocket, id: string, correction: Correction = {}): Promise<Finding> {
  const media = await chosenMedia(pocket, getFinding(pocket, id), correction);
  return decide(pocket, id, (finding) => {
    const { data, ...rest } = corrected(finding, correction, media);
    const sure = { ...data, confidence: 1, needs_review: false, reason: undefined };
    return giveTarget(pocket, { ...rest, data: sure, state: "accepted", by_person: true, guess: false } as Finding);
  });
}

export function rejectFinding(pocket: Pocket, id: string): Finding {
  return decide(pocket, id, (finding) => ({ ...withdrawTarget(pocket, finding), state: "rejected", by_person: true }));
}

/** Takes back a person's decision: the finding is again as Tasca proposed it. */
export function undoDecision(pocket: Pocket, id: string): Finding {
  return decide(pocket, id, (finding) => {
    if (!finding.by_person) return finding;
    const proposed = { ...finding, data: proposedData(pocket, id), by_person: false } as Finding;
    if (proposed.data.needs_review) return { ...withdrawTarget(pocket, proposed), state: "review" };
    return giveTarget(pocket, { ...proposed, state: "accepted" });
  });
}

function decide(pocket: Pocket, id: string, change: (finding: Finding) => Finding): Finding {
  return pocket.db.transaction(() => {
    const finding = change(getFinding(pocket, id));
    saveFinding(pocket, finding);
    retitle(pocket, finding.item_id);
    return finding;
  });
}

async function chosenMedia(
  pocket: Pocket,
  finding: Finding,
  { anilist_id, title }: Correction,
): Promise<AnimeMedia | null> {
  if (finding.kind !== "anime") return null;
  if (anilist_id === undefined) return title?.trim() ? null : finding.candidates[0] ?? null;
  const media = finding.candidates.find((candidate) => candidate.anilist_id === anilist_id) ??
    (await mediaByIds(pocket, [anilist_id]))[0];
  if (!media) throw new TascaError("invalid_input", `AniList has no entry with the id ${anilist_id}.`);
  return media;
}

function corrected(finding: Finding, correction: Correction, media: AnimeMedia | null): Finding {
  switch (finding.kind) {
    case "url": {
      const address = correction.url?.trim() || finding.data.resolved_url;
      if (!address) {
        throw new TascaError("invalid_input", "Only a name was seen. Type the link's address to accept it.");
      }
      return { ...finding, data: { ...finding.data, resolved_url: webAddress(address).href } };
    }
    case "anime": {
      const others = finding.candidates.filter((candidate) => candidate.anilist_id !== media?.anilist_id);
      const names = {
        anilist_id: media?.anilist_id ?? null,
        canonical_title: media ? displayTitle(media) : correction.title?.trim() || finding.data.raw_title,
        romaji: media?.romaji ?? null,
      };
      const known = others.length < finding.candidates.length;
      const candidates = media && !known ? [...others, media] : finding.candidates;
      return { ...finding, candidates, data: { ...finding.data, ...names } };
    }
    case "recipe":
      return { ...finding, data: correctedRecipe(finding.data, correction) };
  }
}
