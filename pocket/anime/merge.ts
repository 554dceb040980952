import type { KeptRow } from "../../model/anime_list.ts";
import { type ShelfEntry, UNWATCHED, WATCH_FIELDS } from "../../model/shelf.ts";
import { findEntry, saveWatch } from "../../store/anime.ts";
import { attachedIds } from "../../store/item_lists.ts";
import { getItem, summariesOf, updateItem } from "../../store/items.ts";
import { listRowsOf, saveListRow } from "../../store/shelf/list_rows.ts";
import { passBelongings } from "../../store/shelf/merges.ts";
import type { Pocket } from "../context.ts";
import { createNote } from "../notes/create.ts";
import { restoreItem } from "../organise/trash.ts";
import { compare, withChanges } from "./lists/compare.ts";

/** What a merge did, for `unmerge`. */
export interface Merge {
  into: string;
  before: ShelfEntry;
  after: ShelfEntry;
  rows: KeptRow[];
  notes: string[];
}

/** Gives `into` all that the person has on `from`, now that the two turn out to be one title. */
export function mergeEntry(pocket: Pocket, from: string, into: string): Merge {
  restoreItem(pocket, into);
  const [source, before] = [findEntry(pocket, from)!, findEntry(pocket, into)!];
  const rows = listRowsOf(pocket, from);
  // As in an import that had known them for one: of two rows in one list the first stands, and otherwise the later.
  const oneList = listRowsOf(pocket, into).some((kept) => rows.some(({ source }) => source === kept.source));
  const standing = WATCH_FIELDS.filter((field) =>
    before.edited.includes(field) || (oneList && before[field] !== UNWATCHED[field] && !source.edited.includes(field))
  );
  const { changes, conflicts } = compare({ ...before, edited: standing }, source);
  const edited = [...before.edited, ...source.edited.filter((field) => !standing.includes(field))];
  const after = {
    ...withChanges(before, changes),
    edited,
    mal_id: before.mal_id ?? (source.media ? null : source.mal_id),
  };
  saveWatch(pocket, after);

  const notes = attachedIds(pocket, from);
  for (const note of notes) updateItem(pocket, note, { parent_id: into });
  for (const kept of rows) saveListRow(pocket, { ...kept, item_id: into, waiting: false });
  passBelongings(pocket, from, into);
  const item = getItem(pocket, from);
  if (item.favorite) updateItem(pocket, into, { favorite: true });
  // A list's values stay with its row. What the person typed would have nowhere else to be.
  const displaced = [
    ...conflicts.filter(({ field }) => source.edited.includes(field))
      .map(({ field, list }) => `Its ${field} was ${String(list).replaceAll("_", " ")}.`),
    ...(["title", "summary", "content"] as const).flatMap((field) => item.edited.includes(field) && item[field] || []),
  ];
  if (displaced.length > 0) {
    createNote(pocket, { title: `Merged with "${item.title}"`, content: displaced.join("\n\n"), parent_id: into });
  }
  return { into, before, after, rows, notes };
}

/** Takes back a merge's values, rows and notes. What the person has changed since stays. */
export function unmerge(pocket: Pocket, from: string, { into, before, after, rows, notes }: Merge): void {
  const now = findEntry(pocket, into)!;
  const untouched = WATCH_FIELDS.filter((field) => now[field] === after[field]);
  saveWatch(pocket, {
    ...now,
    ...Object.fromEntries(untouched.map((field) => [field, before[field]])),
    edited: now.edited.filter((field) => before.edited.includes(field) || !untouched.includes(field)),
    mal_id: before.mal_id,
  });
  for (const kept of rows) saveListRow(pocket, kept);
  for (const { id, trashed_at } of summariesOf(pocket, notes)) {
    updateItem(pocket, id, { parent_id: from, trashed_at: trashed_at === now.trashed_at ? null : trashed_at });
  }
}
