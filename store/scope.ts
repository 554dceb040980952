import type { Database } from "./database.ts";

/** The one owner of a pocket with no accounts. With accounts, it is the first admin. */
export const FIRST_OWNER = "owner";

/** One person's rows. Every query that takes a scope sees those rows and no others. */
export interface Scope {
  db: Database;
  owner: string;
  now(): Date;
}

export function listOwners(db: Database): string[] {
  return db.column("SELECT id FROM users ORDER BY created_at");
}
