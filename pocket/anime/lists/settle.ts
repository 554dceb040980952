import type { KeptRow } from "../../../model/anime_list.ts";
import { findEntry } from "../../../store/anime.ts";
import { findingsIn, saveFinding } from "../../../store/findings.ts";
import { saveListRow } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import { newFinding } from "../../findings/record.ts";
import { identifyEntry } from "../identify.ts";
import type { RowMatch } from "./look_up.ts";

/** Acts on AniList's answer about a row whose entry is on the shelf under the list's own name. */
export function settleRow(pocket: Pocket, kept: KeptRow, { state, media, candidates = [], reason }: RowMatch): void {
  saveListRow(pocket, { ...kept, waiting: false });
  const entry = findEntry(pocket, kept.item_id)!;
  if (entry.media) return;
  if (state === "matched") return void identifyEntry(pocket, entry.id, media!, "bulk");
  // A MyAnimeList id leaves nothing to ask the person, even when AniList lacks it.
  if (entry.mal_id || findingsIn(pocket, entry.id).length > 0) return;
  const unknown = { canonical_title: null, romaji: null, anilist_id: null };
  const data = { raw_title: kept.row.title, ...unknown, confidence: 0, needs_review: true, reason, boxes: [] };
  saveFinding(pocket, { ...newFinding(pocket, entry.id, { kind: "anime", data }), state: "review", candidates });
}
