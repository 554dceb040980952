import type { AnimeMedia } from "../../../model/anime.ts";
import type { KeptRow, ListRow, ListSource, RowOutcome } from "../../../model/anime_list.ts";
import { type ShelfEntry, UNWATCHED, type Watch, WATCH_FIELDS } from "../../../model/shelf.ts";
import { findEntry } from "../../../store/anime.ts";
import { findListRow } from "../../../store/shelf/list_rows.ts";
import type { Pocket } from "../../context.ts";
import { identityOf } from "../save.ts";
import { compare, type Comparison, type Standing, withChanges } from "./compare.ts";
import type { RowMatch } from "./look_up.ts";
import { entryByIds, entryByName, rowKey, shelfByName } from "./recognise.ts";

/** What is to be done about one row. */
export interface Step extends Comparison {
  row: ListRow;
  match: RowMatch;
  action: RowOutcome["action"];
  /** The AniList entry that the row is sure to be. */
  media?: AnimeMedia;
  entry?: ShelfEntry;
  kept?: KeptRow;
  /** An earlier row of the list has the same key. */
  repeat: boolean;
}

/** Decides a list's rows in turn. It remembers the earlier ones, so that a dry run sees repeats as a real one does. */
export class Planner {
  readonly #byName: Map<string, ShelfEntry[]>;
  /** Where the rows so far have left each title, by row key, AniList identity and entry id. */
  readonly #earlier = new Map<string, Standing>();

  constructor(readonly pocket: Pocket, readonly source: ListSource, readonly overwrite = false) {
    this.#byName = shelfByName(pocket);
  }

  stepFor(row: ListRow, match: RowMatch): Step {
    const key = rowKey(row);
    const kept = findListRow(this.pocket, this.source, key);
    // A row that gives its AniList id needs no answer to be sure.
    const media = match.state === "matched" ? match.media : row.doubtful ? undefined : row.media;
    const entry = kept ? findEntry(this.pocket, kept.item_id) : this.#entryFor(row, media, match.media);
    const step = { row, match, media, entry, kept, repeat: this.#earlier.has(key) };
    if (kept && entry?.trashed_at && !this.overwrite) return { ...step, action: "trashed", changes: [], conflicts: [] };

    const marks = [key, ...entry ? [entry.id] : [], ...media ? [identityOf(media)] : []];
    const first = marks.map((mark) => this.#earlier.get(mark)).find(Boolean);
    const shelf = first ? asSettled(first, step.repeat) : entry ?? { ...UNWATCHED, edited: [] };
    const comparison = compare(shelf, row.watch, { before: kept?.row.watch, overwrite: this.overwrite && !first });
    for (const mark of marks) this.#earlier.set(mark, withChanges(shelf, comparison.changes));
    const isNew = !first && (!entry || entry.trashed_at !== null);
    const action = isNew ? "added" : comparison.changes.length > 0 ? "updated" : "unchanged";
    return { ...step, ...comparison, action };
  }

  /** Sure ids come first, then the very name, and last what the offline index takes the row for. */
  #entryFor(row: ListRow, sure?: AnimeMedia, likely?: AnimeMedia): ShelfEntry | undefined {
    const namesake = entryByName(this.#byName, row, sure);
    // Two rows of one name and different keys are namesakes, so only the first can be that entry.
    const named = namesake && !this.#earlier.has(namesake.id) ? findEntry(this.pocket, namesake.id) : undefined;
    return entryByIds(this.pocket, row, sure) ?? named ?? entryByIds(this.pocket, row, likely);
  }
}

/** Where a list names a title twice, what the first row says stands. Under another name, the second may fill gaps. */
function asSettled(first: Standing, repeat: boolean): Standing {
  const isSet = (field: keyof Watch): boolean => first[field] !== UNWATCHED[field] || first.edited.includes(field);
  return { ...first, edited: WATCH_FIELDS.filter((field) => repeat || isSet(field)) };
}
