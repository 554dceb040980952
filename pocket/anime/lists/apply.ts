import { type AnimeMedia, displayTitle } from "../../../model/anime.ts";
import type { AnimeList, ListReport, ListRow, MatchState, RowOutcome } from "../../../model/anime_list.ts";
import { TascaError } from "../../../model/errors.ts";
import { findEntry, saveAnimeMedia, saveWatch } from "../../../store/anime.ts";
import { updateItem } from "../../../store/items.ts";
import { saveListRow } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import { createItem } from "../../items/create.ts";
import { enqueue } from "../../jobs/queue.ts";
import { createNote } from "../../notes/create.ts";
import { tagItem } from "../../organise/tagging.ts";
import { restoreItem } from "../../organise/trash.ts";
import { inSlices } from "../../slices.ts";
import { saveAnime } from "../save.ts";
import { withChanges } from "./compare.ts";
import type { RowMatch } from "./look_up.ts";
import { Planner, type Step } from "./plan.ts";
import { rowKey } from "./recognise.ts";
import { settleRow } from "./settle.ts";

export interface ApplyOptions {
  /** Reports what would happen, and changes nothing. */
  dryRun?: boolean;
  /** The list wins every conflict. */
  overwrite?: boolean;
}

/** Puts a list on the shelf. A row with no answer in `matches` goes there under its own name, to be matched later. */
export async function applyList(
  pocket: Pocket,
  list: AnimeList,
  matches: ReadonlyMap<ListRow, RowMatch>,
  { dryRun, overwrite }: ApplyOptions = {},
): Promise<ListReport> {
  const { source, skipped } = list;
  const warnings = [...list.warnings];
  const planner = new Planner(pocket, source, overwrite);
  const rows: RowOutcome[] = [];
  await inSlices(pocket, list.rows, (row) => {
    const step = planner.stepFor(row, matches.get(row) ?? { state: "waiting" });
    if (!dryRun && !step.repeat) warnings.push(...take(pocket, list, step));
    rows.push(outcomeOf(step));
  });
  const count = (action: RowOutcome["action"]): number => rows.filter((row) => row.action === action).length;
  const imported = count("added");
  return { source, imported, duplicates: rows.length - imported, updated: count("updated"), skipped, warnings, rows };
}

/** Carries a step out, and returns any warnings. */
function take(pocket: Pocket, { source }: AnimeList, { row, match, action, changes, kept, ...step }: Step): string[] {
  if (action === "trashed") return [];
  const id = step.entry?.id ?? addEntry(pocket, row, step.media);
  restoreItem(pocket, id);
  const entry = withChanges(findEntry(pocket, id)!, changes);
  const edited = entry.edited.filter((field) => !changes.some((change) => change.field === field));
  saveWatch(pocket, { ...entry, edited, mal_id: entry.mal_id ?? row.mal_id ?? null });
  if (row.comment && row.comment !== kept?.row.comment) {
    createNote(pocket, { content: row.comment, parent_id: id }, "bulk");
  }
  const warnings = (row.tags ?? []).filter((tag) => !kept?.row.tags?.includes(tag))
    .flatMap((tag) => applyTag(pocket, id, tag));

  const now = { source, key: rowKey(row), item_id: id, row, waiting: !entry.media && (kept?.waiting ?? true) };
  saveListRow(pocket, now);
  if (now.waiting && match.state === "waiting") enqueue(pocket, { kind: "match_anime_lists", priority: "bulk" });
  else if (now.waiting) settleRow(pocket, now, match);
  return warnings;
}

function addEntry(pocket: Pocket, row: ListRow, media?: AnimeMedia): string {
  const { title, added_at: created_at } = row;
  if (media) {
    const { id, created } = saveAnime(pocket, media, "bulk");
    if (created && created_at) updateItem(pocket, id, { created_at });
    return id;
  }
  const text = [title, ...row.names ?? []].join("\n");
  const { id } = createItem(pocket, { kind: "anime", identity: rowKey(row), title, text, created_at }, "bulk");
  saveAnimeMedia(pocket, id, null);
  return id;
}

function applyTag(pocket: Pocket, id: string, tag: string): string[] {
  try {
    tagItem(pocket, id, [tag], { priority: "bulk" });
    return [];
  } catch (error) {
    if (error instanceof TascaError && error.code === "invalid_input") return [error.message];
    throw error;
  }
}

function outcomeOf({ row, match, media, entry, kept, action, changes, conflicts }: Step): RowOutcome {
  const sure = entry?.media ?? media;
  const shown = sure ?? match.candidates?.[0];
  const settled: MatchState | undefined = kept?.waiting === false
    ? entry?.review_id ? "review" : "unmatched"
    : undefined;
  return {
    entry: row.title,
    action,
    match: sure ? "matched" : settled ?? match.state,
    title: shown ? displayTitle(shown) : null,
    anilist_id: sure?.anilist_id ?? null,
    changes,
    conflicts,
  };
}
