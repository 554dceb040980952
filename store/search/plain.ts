import type { Scope } from "../scope.ts";

export function idsHolding({ db, owner }: Scope, words: string[], kind: string | null): string[] {
  return db.column(
    `SELECT id FROM items JOIN item_bodies USING (seq) WHERE owner = ? AND trashed_at IS NULL AND kind = coalesce(?, kind)
     AND NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(lower(title || ' ' || text), lower(value)) = 0)
     ORDER BY created_at DESC, seq DESC`,
    owner,
    kind,
    JSON.stringify(words),
  );
}
