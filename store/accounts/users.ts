import type { Account, Role } from "../../model/account.ts";
import type { Database } from "../database.ts";

const COLUMNS = "id, email, name, role, disabled, password NOTNULL AS has_password, created_at";
type Row = Omit<Account, "disabled" | "has_password"> & { disabled: number; has_password: number };

function select(db: Database, condition: string, ...values: string[]): Account[] {
  return db.all<Row>(`SELECT ${COLUMNS} FROM users WHERE ${condition} ORDER BY created_at, rowid`, ...values)
    .map((row) => ({ ...row, disabled: row.disabled === 1, has_password: row.has_password === 1 }));
}

export function listAccounts(db: Database): Account[] {
  return select(db, "TRUE");
}

export function findAccount(db: Database, id: string): Account | undefined {
  return select(db, "id = ?", id)[0];
}

export function findAccountByEmail(db: Database, email: string): Account | undefined {
  return select(db, "email = ?", email.trim().toLowerCase())[0];
}

export function saveAccount(db: Database, account: Omit<Account, "has_password">): void {
  db.run(
    `INSERT INTO users (id, email, name, role, disabled, created_at) VALUES (:id, :email, :name, :role, :disabled, :created_at)
     ON CONFLICT (id) DO UPDATE SET email = :email, name = :name, role = :role, disabled = :disabled`,
    account,
  );
}

export function passwordHashOf(db: Database, id: string): string | null {
  return db.column<string | null>("SELECT password FROM users WHERE id = ?", id)[0] ?? null;
}

export function savePasswordHash(db: Database, id: string, hash: string | null): void {
  db.run("UPDATE users SET password = ? WHERE id = ?", hash, id);
}

export function insertInvitation(db: Database, hash: string, role: Role, expiresAt: string): void {
  db.run("INSERT INTO invitations (hash, role, expires_at) VALUES (?, ?, ?)", hash, role, expiresAt);
}

export function hasInvitation(db: Database, hash: string, now: string): boolean {
  return db.get("SELECT 1 FROM invitations WHERE hash = ? AND expires_at > ?", hash, now) !== undefined;
}

/** The role that an invitation gives. It can be had only once. */
export function takeInvitation(db: Database, hash: string, now: string): Role | undefined {
  return db.column<Role>("DELETE FROM invitations WHERE hash = ? AND expires_at > ? RETURNING role", hash, now)[0];
}
