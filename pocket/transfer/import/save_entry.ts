import { createHash } from "node:crypto";
import { TascaError } from "../../../model/errors.ts";
import type { Item, ItemChanges } from "../../../model/item.ts";
import { HIGHLIGHT_COLORS } from "../../../model/organising.ts";
import { getItem, idByIdentity, insertItem, type NewItem, updateItem } from "../../../store/items.ts";
import { insertMember } from "../../../store/organise/collections.ts";
import { captureLink, linkKey } from "../../capture/link.ts";
import type { Pocket } from "../../context.ts";
import { createItem, fillItem, type Saved } from "../../items/create.ts";
import { enqueue } from "../../jobs/queue.ts";
import { addHighlight } from "../../organise/highlights.ts";
import { tagItem } from "../../organise/tagging.ts";
import type { Folders } from "./folders.ts";
import type { Entry, Note } from "./prepare.ts";

const LONGEST_TITLE = 1000;
const GAPS = /[\s\p{Cc}]+/gu;
const LANGUAGE_REGION = /[-_]/;

export interface Saving {
  folders: Folders;
  /** How long loading is put off, so that it does not slow the saving of the rest. */
  loadAfterMs: number;
  warn(message: string): void;
}

/** What makes two entries the same thing. Throws, with the reason, for one that cannot be imported. */
export function identityOf({ fault, url, note }: Entry): string {
  if (fault) throw new TascaError("invalid_input", fault);
  if (url) return linkKey(url);
  if (note) return noteItem(note).identity;
  throw new TascaError("invalid_input", "It has no address.");
}

/** Returns whether the entry was new. One that is there already gains what it lacked, and loses nothing. */
export function saveEntry(pocket: Pocket, entry: Entry, saving: Saving): boolean {
  if (entry.fault || !entry.url) identityOf(entry);
  const { id, created, restored } = entry.url
    ? saveLink(pocket, entry, saving)
    : createItem(pocket, noteItem(entry.note!, entry.added), "bulk");
  if (!created || !entry.url) addMarks(pocket, id, entry);
  for (const tag of entry.tags ?? []) {
    try {
      tagItem(pocket, id, [tag], { priority: "bulk" });
    } catch (error) {
      if (!(error instanceof TascaError) || error.code !== "invalid_input") throw error;
      saving.warn(`A tag was left out: ${error.message}`);
    }
  }
  for (const path of entry.folders ?? []) {
    const collection = saving.folders.idOf(path);
    if (collection) insertMember(pocket, collection, id);
  }
  saveRemarks(pocket, id, entry);
  return created || restored === true;
}

/** Gives an item the entry's notes and highlights. These are part of the one save, so no rule or tagger hears of them. */
export function saveRemarks(pocket: Pocket, id: string, entry: Entry): void {
  for (const note of entry.notes) {
    const item = noteItem(note, entry.added, id);
    if (!idByIdentity(pocket, item.identity)) insertItem(pocket, item);
  }
  for (const { text, note, color, added } of entry.highlights ?? []) {
    const known = HIGHLIGHT_COLORS.find((name) => name === color);
    addHighlight(pocket, id, { text, note, color: known, created_at: added ?? entry.added });
  }
}

/** What an entry says of its link. */
export function factsOf(pocket: Pocket, entry: Entry): ItemChanges & Pick<Item, "edited" | "metadata"> {
  const title = entry.title === entry.url
    ? undefined
    : entry.title?.slice(0, LONGEST_TITLE).replace(GAPS, " ").trim().toWellFormed();
  return {
    ...marksOf(pocket, entry),
    title,
    edited: title && entry.ownTitle ? ["title"] : [],
    author: entry.author?.toWellFormed() || undefined,
    published: entry.published,
    language: entry.language?.toLowerCase().split(LANGUAGE_REGION)[0],
    created_at: entry.added,
    metadata: { description: entry.description },
  };
}

function saveLink(pocket: Pocket, entry: Entry, { loadAfterMs, warn }: Saving): Saved {
  const { url, page } = entry;
  const known: ItemChanges = { ...page, ...factsOf(pocket, entry), state: page ? "ready" : "pending" };
  const saved = captureLink(pocket, url!, { load: false, priority: "bulk", known });
  if (entry.pageFault) warn(`The saved copy of ${url} will be loaded afresh. ${entry.pageFault}`);
  if (saved.created && !page) {
    enqueue(pocket, {
      kind: "load",
      item: saved.id,
      payload: { priority: "bulk" },
      priority: "bulk",
      delayMs: loadAfterMs,
    });
  }
  if (!saved.created && page && getItem(pocket, saved.id).text === "") fillItem(pocket, saved.id, page, "bulk");
  return saved;
}

/** A note is known by what it said when it was imported, so that importing again makes no second one. */
function noteItem(note: Note, created_at?: string, parent_id?: string): NewItem & { identity: string } {
  const digest = createHash("sha256").update(`${note.title}\n${note.content}`).digest("base64url").slice(0, 22);
  const identity = ["note", parent_id, digest].filter(Boolean).join(":");
  return { ...note, kind: "note", source: "note", identity, parent_id, created_at };
}

function marksOf(pocket: Pocket, { favorite, archived, read, added }: Entry): ItemChanges {
  // Few programs say when something was read. The day it was saved keeps it out of "read today".
  return {
    ...favorite && { favorite },
    ...archived && { archived },
    ...read && { read_at: added ?? pocket.now().toISOString() },
  };
}

function addMarks(pocket: Pocket, id: string, entry: Entry): void {
  const marks = Object.entries(marksOf(pocket, entry));
  const item = marks.length > 0 ? getItem(pocket, id) : undefined;
  const lacking = marks.filter(([field]) => !item![field as keyof ItemChanges]);
  if (lacking.length > 0) updateItem(pocket, id, Object.fromEntries(lacking));
}
