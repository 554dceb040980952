import { newId } from "../../model/id.ts";
import { type Feed, FeedSchema } from "../../model/feed.ts";
import type { SqlValue } from "../database.ts";
import type { Scope } from "../scope.ts";

/** What a server gave for asking whether its feed has changed. */
export interface Validators {
  etag: string | null;
  last_modified: string | null;
}

const FIELDS = Object.keys(FeedSchema.shape);
const SELECT = `SELECT ${FIELDS.join(", ")} FROM feeds WHERE owner = ?`;
const WRITABLE = [...FIELDS, "etag", "last_modified"].filter((name) => name !== "id");

function feedOf(row: Feed): Feed {
  const { categories_as_tags, save_existing, paused } = row;
  return { ...row, categories_as_tags: !!categories_as_tags, save_existing: !!save_existing, paused: !!paused };
}

export function listFeeds({ db, owner }: Scope): Feed[] {
  return db.all<Feed>(`${SELECT} ORDER BY title COLLATE NOCASE, url`, owner).map(feedOf);
}

export function findFeed({ db, owner }: Scope, id: string): Feed | undefined {
  return db.all<Feed>(`${SELECT} AND id = ?`, owner, id).map(feedOf)[0];
}

/** Adds a feed that is due at once, and returns its id. */
export function insertFeed(scope: Scope, { id = newId(), ...fields }: Partial<Feed> & { url: string }): string {
  const now = scope.now().toISOString();
  scope.db.transaction(() => {
    const sql = "INSERT INTO feeds (id, owner, url, next_check_at, created_at) VALUES (?, ?, ?, ?, ?)";
    scope.db.run(sql, id, scope.owner, fields.url, now, now);
    updateFeed(scope, id, fields);
  });
  return id;
}

export function updateFeed({ db, owner }: Scope, id: string, changes: Partial<Feed & Validators>): void {
  const row: Record<string, SqlValue> = { ...changes, id, owner };
  const assignments = WRITABLE.filter((name) => row[name] !== undefined).map((name) => `${name} = :${name}`);
  if (assignments.length) db.run(`UPDATE feeds SET ${assignments.join(", ")} WHERE id = :id AND owner = :owner`, row);
}

export function countSaved(scope: Scope, id: string): void {
  const sql = "UPDATE feeds SET saved_count = saved_count + 1, last_saved_at = ? WHERE id = ? AND owner = ?";
  scope.db.run(sql, scope.now().toISOString(), id, scope.owner);
}

export function deleteFeed({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM feeds WHERE id = ? AND owner = ?", id, owner);
}

export function validatorsOf({ db, owner }: Scope, id: string): Validators | undefined {
  return db.get("SELECT etag, last_modified FROM feeds WHERE id = ? AND owner = ?", id, owner);
}

/** The feeds whose time has come and that have no check under way. */
export function dueFeedIds(scope: Scope): string[] {
  return scope.db.column(
    `SELECT id FROM feeds WHERE owner = ? AND NOT paused AND next_check_at <= ? AND NOT EXISTS (
       SELECT 1 FROM jobs WHERE owner = feeds.owner AND kind = 'check_feed' AND key = feeds.id AND state != 'failed')`,
    scope.owner,
    scope.now().toISOString(),
  );
}
