import type { Scope } from "../scope.ts";

// Each query is cut short, so that a tag on half the pocket costs no more than a rare one.

/** Items saved within `ms` of a moment, the nearest `limit` on each side. */
export function savedAround({ db, owner }: Scope, moment: string, ms: number, limit: number): number[] {
  const [from, to] = [-ms, ms].map((shift) => new Date(Date.parse(moment) + shift).toJSON());
  const side = (range: string, order: string): string =>
    `SELECT * FROM (SELECT seq FROM items INDEXED BY items_newest WHERE owner = :owner AND trashed_at IS NULL
      AND created_at BETWEEN ${range} ORDER BY created_at ${order} LIMIT :limit)`;
  return db.column(`${side(":from AND :moment", "DESC")} UNION ${side(":moment AND :to", "ASC")}`, {
    owner,
    moment,
    from,
    to,
    limit,
  });
}

/** Each tag of an item, with up to `limit` of the items that have it. */
export function tagMates({ db, owner }: Scope, id: string, limit: number): { name: string; seqs: number[] }[] {
  return db.all<{ name: string; seqs: string }>(
    `SELECT name, (SELECT json_group_array(seq) FROM (
       SELECT seq FROM item_tags AS mate CROSS JOIN items ON items.id = mate.item_id WHERE mate.tag_id = tags.id LIMIT ?
     )) AS seqs
     FROM item_tags CROSS JOIN tags ON tags.id = tag_id WHERE item_id = ? AND +tags.owner = ?`,
    ...[limit, id, owner],
  ).map(({ name, seqs }) => ({ name, seqs: JSON.parse(seqs) }));
}

/** The items that an item's findings became, and the saved links with these identities. */
export function pointedTo({ db, owner }: Scope, id: string, identities: string[]): number[] {
  return db.column(
    `SELECT seq FROM findings CROSS JOIN items ON items.id = target_id WHERE item_id = :id AND +items.owner = :owner
     UNION SELECT seq FROM json_each(:identities) CROSS JOIN items ON owner = :owner AND identity = 'link:' || value`,
    { owner, id, identities: JSON.stringify(identities) },
  );
}

/** The items in which this one was found. */
export function foundIn({ db, owner }: Scope, id: string): number[] {
  const sql =
    "SELECT seq FROM findings CROSS JOIN items ON items.id = item_id WHERE target_id = ? AND +items.owner = ?";
  return db.column(sql, id, owner);
}

export function fingerprintOf({ db }: Scope, id: string): string | undefined {
  return db.column<string | null>("SELECT fingerprint FROM readings WHERE item_id = ?", id)[0] ?? undefined;
}

/** The perceptual hash of each of the owner's pictures outside the trash. */
export function allFingerprints({ db, owner }: Scope): [seq: number, fingerprint: string][] {
  const [pairs] = db.column<string>(
    `SELECT json_group_array(json_array(seq, fingerprint))
     FROM items INDEXED BY items_by_kind CROSS JOIN readings ON item_id = items.id
     WHERE owner = ? AND kind = 'image' AND trashed_at IS NULL AND fingerprint IS NOT NULL`,
    owner,
  );
  return JSON.parse(pairs);
}
