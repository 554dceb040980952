import type { Scope } from "../scope.ts";

export interface ShareRecord {
  id: string;
  owner: string;
  item_id: string | null;
  collection_id: string | null;
  tag_id: string | null;
  token: string | null;
  listed: boolean;
  include_notes: boolean;
  include_source: boolean;
  expires_at: string | null;
  created_at: string;
}

/** The database and the time, for what is asked across pockets. */
export type Moment = Pick<Scope, "db" | "now">;

/** Whether the row of `shares` is in force at `:now`. Nothing stays open that its owner cannot sign in to revoke. */
export const IN_FORCE = `shares.revoked_at ISNULL AND (shares.expires_at ISNULL OR shares.expires_at > :now)
  AND EXISTS (SELECT 1 FROM users WHERE users.id = shares.owner AND NOT disabled AND users.role != 'guest')
  AND NOT EXISTS (SELECT 1 FROM items WHERE items.id = shares.item_id AND trashed_at NOTNULL)`;

function select({ db, now }: Moment, condition: string, values: Record<string, string>): ShareRecord[] {
  return db.all<ShareRecord>(
    `SELECT id, owner, item_id, collection_id, tag_id, token, listed, include_notes, include_source, expires_at, created_at
     FROM shares WHERE ${condition} ORDER BY rowid DESC`,
    { ...values, now: now().toISOString() },
  ).map((row) => ({
    ...row,
    listed: Boolean(row.listed),
    include_notes: Boolean(row.include_notes),
    include_source: Boolean(row.include_source),
  }));
}

/** All that the owner has not revoked, newest first, even those that have run out. */
export function ownShares(scope: Scope): ShareRecord[] {
  return select(scope, "owner = :owner AND revoked_at ISNULL", { owner: scope.owner });
}

export function findOwnShare(scope: Scope, id: string): ShareRecord | undefined {
  return select(scope, "id = :id AND owner = :owner AND revoked_at ISNULL", { id, owner: scope.owner })[0];
}

export function shareInForce(moment: Moment, id: string): ShareRecord | undefined {
  return select(moment, `id = :id AND ${IN_FORCE}`, { id })[0];
}

/** The share that a token opens. A listed one opens by its id too, so that a profile need not give the token away. */
export function publicShare(moment: Moment, key: string): ShareRecord | undefined {
  return select(moment, `(token = :key OR (id = :key AND listed)) AND ${IN_FORCE}`, { key })[0];
}

export function listedShares(moment: Moment, owner: string): ShareRecord[] {
  return select(moment, `owner = :owner AND listed AND ${IN_FORCE}`, { owner });
}

export function insertShare({ db, owner }: Scope, share: Omit<ShareRecord, "owner">): void {
  db.run(
    `INSERT INTO shares
       (id, owner, item_id, collection_id, tag_id, token, listed, include_notes, include_source, expires_at, created_at)
     VALUES (:id, :owner, :item_id, :collection_id, :tag_id, :token, :listed, :include_notes, :include_source,
       :expires_at, :created_at)`,
    { ...share, owner },
  );
}

/** Revokes a share, or takes that back. Returns false if there was nothing to change. */
export function setRevoked({ db, owner, now }: Scope, id: string, revoked: boolean): boolean {
  return db.run(
    "UPDATE shares SET revoked_at = iif(:revoked, :now, NULL) WHERE id = :id AND owner = :owner AND (revoked_at ISNULL) = :revoked",
    { id, owner, revoked, now: now().toISOString() },
  ) > 0;
}
