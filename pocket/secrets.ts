import { createHash, randomBytes } from "node:crypto";
import { readSetting, writeSetting } from "../store/settings.ts";
import type { Context } from "./context.ts";

/** Text that cannot be guessed, fit for an address or a header. */
export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** What is stored in a secret's place. A secret is random, so a fast hash is enough. */
export function secretHash(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** One of this installation's own signing keys, made on first use. */
export function signingKey(context: Context, purpose: string): string {
  const [pocket, name] = [context.pocket(), `secret.${purpose}`];
  const known = readSetting<string>(pocket, name);
  if (known) return known;
  const key = newSecret();
  writeSetting(pocket, name, key);
  return key;
}
