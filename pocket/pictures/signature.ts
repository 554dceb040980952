import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Context } from "../context.ts";

const SETTING = "secret.pictures";

function signingKey(context: Context): string {
  const pocket = context.pocket();
  const key = readSetting<string>(pocket, SETTING) ?? randomBytes(32).toString("hex");
  writeSetting(pocket, SETTING, key);
  return key;
}

/** Proof that one of Tasca's own pages named this picture. Without it, anyone could make Tasca fetch any address. */
export function pictureSignature(context: Context, url: string): string {
  return createHmac("sha256", context.use(signingKey)).update(url).digest("hex").slice(0, 32);
}

export function isSigned(context: Context, url: string, signature: string): boolean {
  const [given, due] = [signature, pictureSignature(context, url)].map((text) => new TextEncoder().encode(text));
  return given.length === due.length && timingSafeEqual(given, due);
}
