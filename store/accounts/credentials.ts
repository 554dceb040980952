import type { ApiToken, CredentialKind } from "../../model/account.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

export interface Credential extends ApiToken {
  owner: string;
  kind: CredentialKind;
  hash: string;
  replaced_hash: string | null;
  expires_at: string | null;
}

export function saveCredential(db: Database, credential: Credential): void {
  db.run(
    `INSERT INTO credentials (id, owner, kind, name, hash, replaced_hash, created_at, used_at, expires_at)
     VALUES (:id, :owner, :kind, :name, :hash, :replaced_hash, :created_at, :used_at, :expires_at)
     ON CONFLICT (id) DO UPDATE SET hash = :hash, replaced_hash = :replaced_hash, used_at = :used_at, expires_at = :expires_at`,
    { ...credential },
  );
}

/** A credential that has not expired. */
export function findCredential(
  db: Database,
  by: "id" | "hash" | "replaced_hash",
  value: string,
  now: string,
): Credential | undefined {
  return db.get(`SELECT * FROM credentials WHERE ${by} = ? AND (expires_at ISNULL OR expires_at > ?)`, value, now);
}

export function listApiTokens({ db, owner }: Scope): ApiToken[] {
  return db.all(
    "SELECT id, name, created_at, used_at FROM credentials WHERE owner = ? AND kind = 'token' ORDER BY id",
    owner,
  );
}

/** Returns whether there was one. */
export function deleteCredential({ db, owner }: Scope, id: string): boolean {
  return db.run("DELETE FROM credentials WHERE id = ? AND owner = ?", id, owner) > 0;
}

export function deleteCredentials({ db, owner }: Scope, { expiredBy }: { expiredBy?: string } = {}): void {
  db.run("DELETE FROM credentials WHERE owner = :owner AND (:expiredBy ISNULL OR expires_at <= :expiredBy)", {
    owner,
    expiredBy,
  });
}
