import { displayTitle } from "../../../model/anime.ts";
import type { AnimeList, KeptRow, ListReport, ListRow, MatchState, RowOutcome } from "../../../model/anime_list.ts";
import { TascaError } from "../../../model/errors.ts";
import { type ShelfEntry, UNWATCHED, type Watch, WATCH_FIELDS } from "../../../model/shelf.ts";
import { findEntry, saveAnimeMedia, saveWatch } from "../../../store/anime.ts";
import { updateItem } from "../../../store/items.ts";
import { findListRow, saveListRow } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import { createItem } from "../../items/create.ts";
import { enqueue } from "../../jobs/queue.ts";
import { createNote } from "../../notes/create.ts";
import { tagItem } from "../../organise/tagging.ts";
import { restoreItem } from "../../organise/trash.ts";
import { inSlices } from "../../slices.ts";
import { identityOf, saveAnime } from "../save.ts";
import { compare, type Comparison, withChanges } from "./compare.ts";
import type { RowMatch } from "./look_up.ts";
import { entryByIds, entryByName, rowKey, shelfByName } from "./recognise.ts";
import { settleRow } from "./settle.ts";

export interface ApplyOptions {
  /** Reports what would happen, and changes nothing. */
  dryRun?: boolean;
  /** The list wins every conflict. */
  overwrite?: boolean;
}

interface Step extends Comparison {
  row: ListRow;
  match: RowMatch;
  action: RowOutcome["action"];
  entry?: ShelfEntry;
  kept?: KeptRow;
  /** An earlier row of the list has the same key. */
  repeat: boolean;
}

/** Puts a list's rows on the shelf. A row with no answer in `matches` goes there under its own name, to be matched later. */
export async function applyList(
  pocket: Pocket,
  list: AnimeList,
  matches: ReadonlyMap<ListRow, RowMatch>,
  { dryRun, overwrite }: ApplyOptions = {},
): Promise<ListReport> {
  const { source, skipped } = list;
  const warnings = [...list.warnings];
  const plan = planner(pocket, list, overwrite);
  const rows: RowOutcome[] = [];
  await inSlices(pocket, list.rows, (row) => {
    const step = plan(row, matches.get(row) ?? { state: "waiting" });
    if (!dryRun && !step.repeat) warnings.push(...take(pocket, list, step));
    rows.push(outcomeOf(step));
  });
  const count = (action: RowOutcome["action"]): number => rows.filter((row) => row.action === action).length;
  const imported = count("added");
  return { source, imported, duplicates: rows.length - imported, updated: count("updated"), skipped, warnings, rows };
}

/** Decides each row in turn. It remembers the earlier ones, so that a dry run sees repeats as a real one does. */
function planner(pocket: Pocket, { source }: AnimeList, overwrite?: boolean): (row: ListRow, match: RowMatch) => Step {
  const byName = shelfByName(pocket);
  const earlier = new Map<string, Watch>();
  return (row, match) => {
    const key = rowKey(row);
    const kept = findListRow(pocket, source, key);
    const namesake = entryByName(byName, row, match.media);
    const entry = kept ? findEntry(pocket, kept.item_id) : entryByIds(pocket, row, match.media) ??
      (namesake && !earlier.has(namesake.id) ? findEntry(pocket, namesake.id) : undefined);
    const marks = [key, entry?.id, match.state === "matched" && identityOf(match.media!)].filter((mark) =>
      mark
    ) as string[];
    const first = marks.map((mark) => earlier.get(mark)).find(Boolean);
    const step = { row, match, entry, kept, repeat: earlier.has(key) };
    if (kept && entry?.trashed_at && !overwrite) return { ...step, action: "trashed", changes: [], conflicts: [] };

    // Where a list names a title twice, what the first row says stands.
    const shelf = first
      ? {
        ...first,
        edited: WATCH_FIELDS.filter((field) =>
          step.repeat || first[field] !== UNWATCHED[field] || entry?.edited.includes(field)
        ),
      }
      : entry ?? { ...UNWATCHED, edited: [] };
    const comparison = compare(shelf, row.watch, { before: kept?.row.watch, overwrite: overwrite && !first });
    for (const mark of marks) earlier.set(mark, withChanges(shelf, comparison.changes));
    const isNew = !first && (!entry || entry.trashed_at !== null);
    return {
      ...step,
      ...comparison,
      action: isNew ? "added" : comparison.changes.length > 0 ? "updated" : "unchanged",
    };
  };
}

/** Carries a step out, and returns any warnings. */
function take(pocket: Pocket, { source }: AnimeList, { row, match, action, changes, kept, ...step }: Step): string[] {
  if (action === "trashed") return [];
  const id = step.entry?.id ?? addEntry(pocket, row, match);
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

function addEntry(pocket: Pocket, row: ListRow, { state, media }: RowMatch): string {
  const { title, added_at: created_at } = row;
  // A row that gives its AniList id needs no answer to be sure.
  const known = state === "matched" ? media : row.doubtful ? undefined : row.media;
  if (known) {
    const { id, created } = saveAnime(pocket, known, "bulk");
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

function outcomeOf({ row, match, entry, kept, action, changes, conflicts }: Step): RowOutcome {
  const sure = entry?.media ?? (match.state === "matched" ? match.media : row.doubtful ? undefined : row.media);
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
