import type { Account, CredentialKind } from "../../model/account.ts";
import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import {
  type Credential,
  deleteCredential,
  deleteCredentials,
  findCredential,
  saveCredential,
} from "../../store/accounts/credentials.ts";
import { findAccount } from "../../store/accounts/users.ts";
import { FIRST_OWNER } from "../../store/scope.ts";
import type { Context, Pocket } from "../context.ts";
import { newSecret, secretHash } from "../secrets.ts";

const HOUR = 3_600_000;
/** Each use of a cookie or a refresh token starts its time again. An API token lasts until it is revoked. */
const LIFETIMES: Record<CredentialKind, number | null> = {
  cookie: 720 * HOUR,
  refresh: 720 * HOUR,
  reset: 24 * HOUR,
  token: null,
};
/** Tells an API token from a JWT, and lets a scanner find one that has leaked. */
export const TOKEN_PREFIX = "tasca_";

/** Who is asking, and the id of the credential that shows it. */
export interface Identity {
  account: Account;
  credential: string | null;
}

export function expiryOf({ now }: Context, kind: CredentialKind): string | null {
  const lifetime = LIFETIMES[kind];
  return lifetime === null ? null : new Date(now().getTime() + lifetime).toISOString();
}

/** Makes a credential. Its secret is given out this once. */
export function issue(
  pocket: Pocket,
  kind: CredentialKind,
  name: string | null = null,
): { id: string; secret: string } {
  const [id, secret, now] = [newId(), (kind === "token" ? TOKEN_PREFIX : "") + newSecret(), pocket.now().toISOString()];
  deleteCredentials(pocket, { expiredBy: now });
  const times = { created_at: now, used_at: null, expires_at: expiryOf(pocket, kind) };
  saveCredential(pocket.db, {
    id,
    owner: pocket.owner,
    kind,
    name,
    hash: secretHash(secret),
    replaced_hash: null,
    ...times,
  });
  return { id, secret };
}

export function revoke(pocket: Pocket, id: string): void {
  if (!deleteCredential(pocket, id)) throw new TascaError("not_found", "There is no such token.");
}

/** Whoever holds this secret, if it is a live credential of this kind. */
export function identityBySecret(context: Context, kind: CredentialKind, secret: string): Identity | undefined {
  const now = context.now();
  const credential = findCredential(context.db, "hash", secretHash(secret), now.toISOString());
  if (credential?.kind !== kind) return undefined;
  // Once an hour is enough, and keeps reading a page from being a write.
  if (kind !== "reset" && now.getTime() - Date.parse(credential.used_at ?? "1970") > HOUR) {
    saveCredential(context.db, { ...credential, used_at: now.toISOString(), expires_at: expiryOf(context, kind) });
  }
  return identityOf(context, credential);
}

export function identityOf(context: Context, credential: Credential | undefined): Identity | undefined {
  const account = credential && findAccount(context.db, credential.owner);
  return account && maySignIn(context, account) ? { account, credential: credential.id } : undefined;
}

/** With accounts switched off again, the others' pockets are kept, but only the first owner gets in. */
export function maySignIn({ config }: Context, { id, disabled }: Account): boolean {
  return config.auth.mode === "multi" ? !disabled : id === FIRST_OWNER;
}
