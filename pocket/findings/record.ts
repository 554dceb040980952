import { newId } from "../../model/id.ts";
import type { Finding, Proposal } from "../../model/stored_finding.ts";
import { deleteFinding, findingsIn, saveFinding } from "../../store/findings.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import type { Examination } from "./examine.ts";
import { giveTarget, withdrawTarget } from "./target.ts";

/** What a proposal is recognised by when its item is read again. An item holds one recipe at most. */
function keyOf({ kind, data }: Proposal): string {
  if (kind === "recipe") return "";
  const seen = kind === "url" ? data.resolved_url ?? data.raw_text : data.raw_title;
  return seen.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

/** A finding that has not been stored yet. Titles wait for AniList; the rest are accepted unless they are in doubt. */
export function newFinding(pocket: Pocket, itemId: string, proposal: Proposal): Finding {
  return {
    ...proposal,
    id: newId(),
    item_id: itemId,
    key: keyOf(proposal),
    state: proposal.kind === "anime" ? "waiting" : proposal.data.needs_review ? "review" : "accepted",
    candidates: [],
    target_id: null,
    made_target: false,
    by_person: false,
    guess: false,
    created_at: pocket.now().toISOString(),
  };
}

/** Replaces an item's findings with these, and makes items of the accepted ones. A person's decisions stand. */
export function recordExtraction(pocket: Pocket, itemId: string, seen: Examination, options: ReadOptions = {}): void {
  const found = (proposal: Proposal): Finding => newFinding(pocket, itemId, proposal);
  const fresh: Finding[] = [
    ...seen.urls.map((data) => found({ kind: "url", data })),
    ...seen.anime.map((data) => found({ kind: "anime", data })),
    ...(seen.guesses ?? []).map((data) => ({ ...found({ kind: "anime", data }), guess: true })),
    ...seen.recipe ? [found({ kind: "recipe", data: seen.recipe })] : [],
  ];
  const nameOf = ({ kind, key }: Finding): string => `${kind} ${key}`;
  const freshByName = Map.groupBy(fresh, nameOf);
  // A pass for one kind says nothing about the others.
  const lookedFor = ({ kind }: Finding): boolean => [kind, "auto"].includes(options.mode ?? "auto");
  pocket.db.transaction(() => {
    const earlier = new Map(findingsIn(pocket, itemId).map((finding) => [nameOf(finding), finding]));
    for (const [name, old] of earlier) {
      if (!old.by_person && lookedFor(old) && !freshByName.has(name)) deleteFinding(pocket, old.id);
    }
    for (const [name, [finding]] of freshByName) {
      const old = earlier.get(name);
      if (old?.by_person || (old?.kind === "anime" && old.state === "accepted")) continue;
      const next = old ? { ...finding, id: old.id, target_id: old.target_id, made_target: old.made_target } : finding;
      saveFinding(pocket, next.state === "accepted" ? giveTarget(pocket, next, options) : withdrawTarget(pocket, next));
    }
    if (findingsIn(pocket, itemId).some((finding) => finding.state === "waiting")) {
      enqueue(pocket, { kind: "confirm", item: itemId, payload: options, priority: options.priority });
    }
  });
}
