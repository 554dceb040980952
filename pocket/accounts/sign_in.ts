import type { Account } from "../../model/account.ts";
import { TascaError } from "../../model/errors.ts";
import { deleteCredentials } from "../../store/accounts/credentials.ts";
import { findAccount, findAccountByEmail, passwordHashOf, savePasswordHash } from "../../store/accounts/users.ts";
import { FIRST_OWNER } from "../../store/scope.ts";
import type { Context, Pocket } from "../context.ts";
import { limited } from "./attempts.ts";
import { identityBySecret, issue, maySignIn } from "./credentials.ts";
import { hashPassword, isPassword } from "./passwords.ts";

/** The account that the address and password are for. Every refusal reads the same and takes as long. */
export function signIn(
  context: Context,
  { email, password }: { email: string; password: string },
  from: string,
): Promise<Account> {
  const single = context.config.auth.mode === "single";
  return limited(context, from, single ? "" : email, async () => {
    const account = single ? findAccount(context.db, FIRST_OWNER) : findAccountByEmail(context.db, email);
    const hash = account ? passwordHashOf(context.db, account.id) : null;
    // The password may have been changed, to shut this very person out, while it was being checked.
    const right = await isPassword(password, hash) && hash === passwordHashOf(context.db, account!.id);
    if (right && maySignIn(context, account!)) return account!;
    throw new TascaError(
      "unauthorized",
      single ? "That is not the password." : "That address and password do not match an account.",
    );
  });
}

/** Sets a password, or with null removes it, and revokes every session and token of the account. */
export async function setPassword(pocket: Pocket, password: string | null): Promise<void> {
  const hash = password === null ? null : await hashPassword(password);
  pocket.db.transaction(() => {
    savePasswordHash(pocket.db, pocket.owner, hash);
    deleteCredentials(pocket);
  });
}

/** A person's own change of password, which needs the present one if there is one. */
export async function changePassword(
  pocket: Pocket,
  change: { current: string; password: string },
  from: string,
): Promise<void> {
  const hash = passwordHashOf(pocket.db, pocket.owner);
  await limited(pocket, from, pocket.owner, async () => {
    if (hash && !await isPassword(change.current, hash)) {
      throw new TascaError("forbidden", "That is not your present password.");
    }
  });
  await setPassword(pocket, change.password);
}

/** Signs an account out everywhere, and gives the secret of a link with which its owner chooses a new password. */
export async function startReset(pocket: Pocket): Promise<string> {
  // A password that nobody knows, not none: with none, a pocket that has one owner would be open.
  await setPassword(pocket, crypto.randomUUID());
  return issue(pocket, "reset").secret;
}

export async function finishReset(context: Context, secret: string, password: string): Promise<Account> {
  const account = identityBySecret(context, "reset", secret)?.account;
  if (!account) throw new TascaError("not_found", "This link has been used or has run out. Ask an admin for another.");
  await setPassword(context.pocket(account.id), password);
  return account;
}
