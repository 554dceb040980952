import { PRIORITY } from "../../model/job.ts";
import type { Scope } from "../scope.ts";

/** A link that has yet to be loaded. */
export interface NewLink {
  id: string;
  identity: string;
  url: string;
  title: string;
  edited: string[];
  author?: string | null;
  published?: string | null;
  language?: string | null;
  favorite?: boolean;
  archived?: boolean;
  read_at?: string | null;
  created_at?: string;
  metadata: Record<string, unknown>;
  tag_ids: string[];
  collection_ids: string[];
}

/** Those of `identities` that the owner has. */
export function knownIdentities({ db, owner }: Scope, identities: string[]): string[] {
  const sql = "SELECT identity FROM json_each(?) CROSS JOIN items ON owner = ? AND identity = value";
  return db.column(sql, JSON.stringify(identities), owner);
}

/**
 * Adds links with their tags, collections and jobs. It takes one statement for each table, because `items` has so
 * many indexes and triggers that starting a statement costs more than adding a row.
 */
export function insertLinks(scope: Scope, links: NewLink[], loadAfterMs: number): void {
  const { db, owner } = scope;
  const now = scope.now();
  const insert = (sql: string, rows: unknown[]): number =>
    db.run(sql, { owner, now: now.toISOString(), due: now.getTime() + loadAfterMs, rows: JSON.stringify(rows) });
  insert(
    `INSERT INTO items (id, owner, kind, source, state, identity, url, title, edited, author, published, language,
       favorite, archived, read_at, created_at, updated_at)
     SELECT value ->> 'id', :owner, 'link', 'web', 'pending', value ->> 'identity', value ->> 'url', value ->> 'title',
       value -> 'edited', value ->> 'author', value ->> 'published', value ->> 'language',
       coalesce(value ->> 'favorite', 0), coalesce(value ->> 'archived', 0), value ->> 'read_at',
       coalesce(value ->> 'created_at', :now), :now
     FROM jsonb_each(:rows)`,
    links,
  );
  insert(
    `INSERT INTO item_bodies (seq, metadata)
     SELECT seq, value -> 1 FROM jsonb_each(:rows) CROSS JOIN items ON items.id = value ->> 0`,
    links.map(({ id, metadata }) => [id, metadata]),
  );
  insert(
    `INSERT OR IGNORE INTO item_tags (item_id, tag_id, created_at)
     SELECT value ->> 0, tags.id, :now FROM jsonb_each(:rows) CROSS JOIN tags ON tags.id = value ->> 1
     WHERE owner = :owner`,
    links.flatMap(({ id, tag_ids }) => tag_ids.map((tag) => [id, tag])),
  );
  insert(
    `INSERT INTO jobs (owner, kind, key, item_id, payload, priority, run_at)
     SELECT :owner, 'load', value, value, '{"priority":"bulk"}', ${PRIORITY.bulk}, CAST(:due AS INTEGER) FROM json_each(:rows)`,
    links.map(({ id }) => id),
  );
  const ends = new Map<string, number>();
  const placeIn = (collection: string): number => {
    const end = ends.get(collection) ??
      db.column<number | null>("SELECT max(position) FROM collection_items WHERE collection_id = ?", collection)[0];
    return ends.set(collection, (end ?? 0) + 1).get(collection)!;
  };
  insert(
    `INSERT OR IGNORE INTO collection_items (item_id, collection_id, position)
     SELECT value ->> 0, collections.id, value ->> 2 FROM jsonb_each(:rows)
     CROSS JOIN collections ON collections.id = value ->> 1 WHERE owner = :owner`,
    links.flatMap(({ id, collection_ids }) =>
      collection_ids.map((collection) => [id, collection, placeIn(collection)])
    ),
  );
}
