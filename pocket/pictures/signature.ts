import { createHmac, timingSafeEqual } from "node:crypto";
import type { Context } from "../context.ts";
import { signingKey } from "../secrets.ts";

const pictureKey = (context: Context): string => signingKey(context, "pictures");

/** Proof that one of Tasca's own pages named this picture. Without it, anyone could make Tasca fetch any address. */
export function pictureSignature(context: Context, url: string): string {
  return createHmac("sha256", context.use(pictureKey)).update(url).digest("hex").slice(0, 32);
}

export function isSigned(context: Context, url: string, signature: string): boolean {
  const [given, due] = [signature, pictureSignature(context, url)].map((text) => new TextEncoder().encode(text));
  return given.length === due.length && timingSafeEqual(given, due);
}
