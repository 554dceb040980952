import { TascaError } from "../model/errors.ts";
import { newId } from "../model/id.ts";
import type { Item, ItemChanges, ItemKind, ItemSummary } from "../model/item.ts";
import type { SqlValue } from "./database.ts";
import type { Scope } from "./scope.ts";

const EXCERPT_LENGTH = 240;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;
// deno-fmt-ignore
const PLAIN_COLUMNS = [
  "kind", "url", "title", "summary", "author", "published", "source", "language", "state", "error", "favorite",
  "archived", "read_at", "parent_id", "created_at", "trashed_at",
] as const;

/** The columns of an `ItemSummary`, selected from `items`. `summaryOf` reads such a row. */
const SUMMARY_COLUMNS = `
  items.id, ${PLAIN_COLUMNS.map((column) => `items.${column}`).join(", ")},
  items.excerpt, items.word_count, items.updated_at,
  EXISTS (SELECT 1 FROM item_files WHERE item_id = items.id AND role = 'preview') AS has_preview,
  (SELECT json_group_array(tags.name ORDER BY tags.name) FROM item_tags JOIN tags ON tags.id = tag_id
    WHERE item_id = items.id) AS tags`;

export type ItemRow = Record<string, SqlValue>;

export function summaryOf(row: ItemRow): ItemSummary {
  return {
    ...row as unknown as ItemSummary,
    favorite: row.favorite === 1,
    archived: row.archived === 1,
    has_preview: row.has_preview === 1,
    tags: JSON.parse(row.tags as string),
  };
}

export type NewItem = ItemChanges & { kind: ItemKind; id?: string; identity?: string };

/** Returns the new item's id. */
export function insertItem(scope: Scope, { id = newId(), identity, ...fields }: NewItem): string {
  const { db, owner } = scope;
  const now = scope.now().toISOString();
  const row = { id, owner, identity, created_at: now, updated_at: now, ...itemColumns(fields) };
  const names = Object.keys(row);
  db.transaction(() => {
    db.run(`INSERT INTO items (${names.join(", ")}) VALUES (${names.map((name) => `:${name}`).join(", ")})`, row);
    db.run(
      "INSERT INTO item_bodies (seq, content, text, metadata) SELECT seq, ?, ?, ? FROM items WHERE id = ?",
      fields.content ?? "",
      fields.text ?? "",
      JSON.stringify(fields.metadata ?? {}),
      id,
    );
  });
  return id;
}

/** Sets the given fields. Keys of `metadata` are added to those already there; `undefined` removes one. */
export function updateItem(scope: Scope, id: string, changes: ItemChanges): void {
  const { db, owner } = scope;
  const row = { ...itemColumns(changes), updated_at: scope.now().toISOString() };
  const assignments = Object.keys(row).map((name) => `${name} = :${name}`).join(", ");
  db.transaction(() => {
    const [seq] = db.column<number>(
      `UPDATE items SET ${assignments} WHERE id = :id AND owner = :owner RETURNING seq`,
      { ...row, id, owner },
    );
    if (seq === undefined) throw noSuchItem(id);
    const { content, text, metadata } = changes;
    if (content === undefined && text === undefined && metadata === undefined) return;
    const [stored] = db.column<string>("SELECT metadata FROM item_bodies WHERE seq = ?", seq);
    db.run(
      "UPDATE item_bodies SET content = coalesce(?, content), text = coalesce(?, text), metadata = ? WHERE seq = ?",
      content,
      text,
      metadata ? JSON.stringify({ ...JSON.parse(stored), ...metadata }) : stored,
      seq,
    );
  });
}

/** The item, even if it is in the trash. */
export function findItem({ db, owner }: Scope, id: string): Item | undefined {
  const row = db.get<ItemRow>(
    `SELECT ${SUMMARY_COLUMNS}, content, text, metadata, edited FROM items JOIN item_bodies USING (seq)
     WHERE items.id = ? AND items.owner = ?`,
    id,
    owner,
  );
  if (!row) return undefined;
  return {
    ...summaryOf(row),
    metadata: JSON.parse(row.metadata as string),
    edited: JSON.parse(row.edited as string),
  } as Item;
}

export function getItem(scope: Scope, id: string): Item {
  const item = findItem(scope, id);
  if (!item) throw noSuchItem(id);
  return item;
}

export function getSummary(scope: Scope, id: string): ItemSummary {
  const [item] = summariesOf(scope, [id]);
  if (!item) throw noSuchItem(id);
  return item;
}

/** The items with these ids, in the same order. Unknown ids are left out. */
export function summariesOf({ db, owner }: Scope, ids: string[]): ItemSummary[] {
  return db.all<ItemRow>(
    `SELECT ${SUMMARY_COLUMNS} FROM json_each(?) AS wanted CROSS JOIN items ON items.id = wanted.value
     WHERE items.owner = ? ORDER BY wanted.key`,
    JSON.stringify(ids),
    owner,
  ).map(summaryOf);
}

export function idByIdentity({ db, owner }: Scope, identity: string): string | undefined {
  return db.column<string>("SELECT id FROM items WHERE owner = ? AND identity = ?", owner, identity)[0];
}

export function setIdentity({ db, owner }: Scope, id: string, identity: string | null): void {
  db.run("UPDATE items SET identity = ? WHERE id = ? AND owner = ?", identity, id, owner);
}

/** Removes an item for good, with all that hangs on it. */
export function deleteItem({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM items WHERE id = ? AND owner = ?", id, owner);
}

function noSuchItem(id: string): TascaError {
  return new TascaError("not_found", `There is no item with the id "${id}".`);
}

function itemColumns(changes: ItemChanges): ItemRow {
  const row: ItemRow = {};
  for (const column of PLAIN_COLUMNS) if (changes[column] !== undefined) row[column] = changes[column];
  if (changes.edited) row.edited = JSON.stringify(changes.edited);
  if (changes.text !== undefined) {
    row.excerpt = (changes.excerpt ?? changes.text).slice(0, EXCERPT_LENGTH * 4).replace(/\s+/g, " ").trim().slice(
      0,
      EXCERPT_LENGTH,
    )
      .toWellFormed();
    row.word_count = changes.text.match(WORD)?.length ?? 0;
  }
  return row;
}
