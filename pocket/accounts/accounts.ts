import type { Account, AccountChanges, Registration, Role } from "../../model/account.ts";
import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import { deleteCredentials } from "../../store/accounts/credentials.ts";
import {
  findAccount,
  findAccountByEmail,
  hasInvitation,
  insertInvitation,
  listAccounts,
  saveAccount,
  savePasswordHash,
  takeInvitation,
} from "../../store/accounts/users.ts";
import { FIRST_OWNER } from "../../store/scope.ts";
import type { Context } from "../context.ts";
import { newSecret, secretHash } from "../secrets.ts";
import { hashPassword } from "./passwords.ts";

const EMAIL = /^[^\s@]+@[^\s@]+$/;
const INVITATION_MS = 7 * 86_400_000;

export function getAccount({ db }: Context, id: string): Account {
  const account = findAccount(db, id);
  if (!account) throw new TascaError("not_found", "There is no such account.");
  return account;
}

/** An address in the form that it is stored in. */
export function emailAddress(given: string): string {
  const email = given.trim().toLowerCase();
  if (!EMAIL.test(email)) throw new TascaError("invalid_input", `"${given}" is not an e-mail address.`);
  return email;
}

export function accountByEmail({ db }: Context, email: string): Account {
  const account = findAccountByEmail(db, email);
  if (!account) throw new TascaError("not_found", `No account has the address ${email}.`);
  return account;
}

/** Whether people must sign in: with accounts, or once the one owner has set a password. */
export function isProtected(context: Context): boolean {
  return context.config.auth.mode === "multi" || getAccount(context, FIRST_OWNER).has_password;
}

/** Whether the next account will be the first, which is the admin and takes over the existing pocket. */
export function awaitsFirstAccount(context: Context): boolean {
  return context.config.auth.mode === "multi" && getAccount(context, FIRST_OWNER).email === null;
}

/** Makes an account for whoever asks, if they may have one. Only someone at the machine itself can make the first. */
export function register(
  context: Context,
  registration: Registration,
  { local }: { local: boolean },
): Promise<Account> {
  return addAccount(context, registration, () => {
    if (awaitsFirstAccount(context)) {
      if (local && !getAccount(context, FIRST_OWNER).has_password) return "admin";
      throw new TascaError("forbidden", 'The first account must be made on the server itself, with "tasca users add".');
    }
    const { invitation } = registration;
    const role = invitation && takeInvitation(context.db, secretHash(invitation), context.now().toISOString());
    if (role) return role;
    if (invitation) throw new TascaError("forbidden", "This invitation has been used or has run out. Ask for another.");
    if (context.config.auth.registration === "open") return "user";
    throw new TascaError("forbidden", "Registration is closed. Ask an admin for an invitation.");
  });
}

/** Makes an account. `roleFor` runs in the same transaction, and may refuse. The first account is always the admin. */
export async function addAccount(context: Context, given: Registration, roleFor: () => Role): Promise<Account> {
  requireAccounts(context);
  const email = emailAddress(given.email);
  const hash = await hashPassword(given.password);
  return context.db.transaction(() => {
    const role = roleFor();
    if (findAccountByEmail(context.db, email)) {
      throw new TascaError("conflict", "This address cannot be used. Sign in, or choose another.");
    }
    const first = awaitsFirstAccount(context);
    const id = first ? FIRST_OWNER : newId();
    const created_at = context.now().toISOString();
    saveAccount(context.db, {
      id,
      email,
      name: given.name || null,
      role: first ? "admin" : role,
      disabled: false,
      created_at,
    });
    savePasswordHash(context.db, id, hash);
    return getAccount(context, id);
  });
}

/** A secret that lets one person make an account with this role, within a week. */
export function invite(context: Context, role: Role): string {
  requireAccounts(context);
  const secret = newSecret();
  insertInvitation(
    context.db,
    secretHash(secret),
    role,
    new Date(context.now().getTime() + INVITATION_MS).toISOString(),
  );
  return secret;
}

/** Disabling an account signs it out everywhere. Its pocket is kept. */
export function changeAccount(
  context: Context,
  id: string,
  changes: AccountChanges & { name?: string | null },
): Account {
  return context.db.transaction(() => {
    saveAccount(context.db, { ...getAccount(context, id), ...changes });
    if (!listAccounts(context.db).some(({ role, disabled }) => role === "admin" && !disabled)) {
      throw new TascaError("conflict", "There must be at least one admin. Make someone else an admin first.");
    }
    if (changes.disabled) deleteCredentials(context.pocket(id));
    return getAccount(context, id);
  });
}

export function requireAccounts({ config }: Context): void {
  if (config.auth.mode === "multi") return;
  throw new TascaError("forbidden", "This Tasca has one owner and no accounts. To add them, set auth.mode to multi.");
}

/** Whether an invitation can still be used. */
export function isInvited(context: Context, invitation: string): boolean {
  return hasInvitation(context.db, secretHash(invitation), context.now().toISOString());
}
