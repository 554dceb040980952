import type { ShareRole } from "../../model/sharing.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";
import { IN_FORCE } from "./shares.ts";

export interface RecipientRecord {
  id: string;
  share_id: string;
  /** The address or user id as the owner gave it. */
  named: string;
  user_id: string | null;
  role: ShareRole;
  accepted_at: string | null;
}

export function recipientsOf(db: Database, shareId: string): RecipientRecord[] {
  return db.all("SELECT * FROM share_recipients WHERE share_id = ? ORDER BY rowid", shareId);
}

/** This person's places in the shares that are in force, accepted or not, newest first. */
export function invitationsTo({ db, owner, now }: Scope): RecipientRecord[] {
  return db.all(
    `SELECT share_recipients.* FROM share_recipients JOIN shares ON shares.id = share_id
     WHERE user_id = :owner AND ${IN_FORCE} ORDER BY share_recipients.rowid DESC`,
    { owner, now: now().toISOString() },
  );
}

export function saveRecipient(db: Database, recipient: RecipientRecord): void {
  db.run(
    `INSERT INTO share_recipients (id, share_id, named, user_id, role, accepted_at)
     VALUES (:id, :share_id, :named, :user_id, :role, :accepted_at)
     ON CONFLICT (id) DO UPDATE SET user_id = :user_id, role = :role, accepted_at = :accepted_at`,
    { ...recipient },
  );
}

export function deleteRecipient(db: Database, id: string): void {
  db.run("DELETE FROM share_recipients WHERE id = ?", id);
}
