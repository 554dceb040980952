import type { Finding } from "../../model/stored_finding.ts";
import { findingsBehind, saveFinding } from "../../store/findings.ts";
import { getSummary } from "../../store/items.ts";
import { saveAnime } from "../anime/save.ts";
import { captureLink } from "../capture/link.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import type { Saved } from "../items/create.ts";
import { trashItem } from "../organise/trash.ts";
import { saveRecipe } from "../recipes/save.ts";

/** Makes the item that an accepted finding stands for, and returns the finding pointing to it. */
export function giveTarget(pocket: Pocket, finding: Finding, { follow = true, priority }: ReadOptions = {}): Finding {
  // Reading a screenshot again must not bring back what the person has since thrown away.
  if (finding.target_id && getSummary(pocket, finding.target_id).trashed_at) return finding;
  const { id, created, restored = false } = ((): Saved => {
    switch (finding.kind) {
      case "url":
        return captureLink(pocket, finding.data.resolved_url ?? "", { load: follow, priority });
      case "anime": {
        const media = finding.candidates.find((candidate) => candidate.anilist_id === finding.data.anilist_id);
        return saveAnime(pocket, media ?? finding.data.canonical_title ?? finding.data.raw_title, priority);
      }
      case "recipe":
        return saveRecipe(pocket, finding.item_id, finding.data, { byPerson: finding.by_person, priority });
    }
  })();
  if (id === finding.target_id) return finding;
  return { ...withdrawTarget(pocket, finding), target_id: id, made_target: created || restored };
}

/**
 * Parts a finding from its item. An item that is there only because of this finding goes to the trash, where
 * whatever the person added to it can still be had.
 */
export function withdrawTarget(pocket: Pocket, finding: Finding): Finding {
  const { target_id, made_target } = finding;
  if (!target_id || !made_target) return { ...finding, target_id: null };
  const heir = findingsBehind(pocket, target_id).find((other) => other.id !== finding.id);
  if (heir) saveFinding(pocket, { ...heir, made_target: true });
  else trashItem(pocket, target_id);
  return { ...finding, target_id: null, made_target: false };
}
