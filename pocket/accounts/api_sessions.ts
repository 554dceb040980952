import { sign, verify } from "hono/jwt";
import { TascaError } from "../../model/errors.ts";
import { deleteCredential, findCredential, saveCredential } from "../../store/accounts/credentials.ts";
import type { Context, Pocket } from "../context.ts";
import { newSecret, secretHash, signingKey } from "../secrets.ts";
import { expiryOf, type Identity, identityBySecret, identityOf, issue, TOKEN_PREFIX } from "./credentials.ts";

const ACCESS_SECONDS = 15 * 60;
const jwtKey = (context: Context): string => signingKey(context, "jwt");

export interface TokenPair {
  access_token: string;
  refresh_token: string;
  token_type: "bearer";
  expires_in: number;
}

export function startApiSession(pocket: Pocket): Promise<TokenPair> {
  const { id, secret } = issue(pocket, "refresh");
  return pairFor(pocket, id, secret);
}

/** Swaps a refresh token for a new pair. One that has been swapped before ends its session, since two parties hold it. */
export function refreshApiSession(context: Context, token: string): Promise<TokenPair> {
  const [hash, now] = [secretHash(token), context.now().toISOString()];
  const copied = findCredential(context.db, "replaced_hash", hash, now);
  if (copied) deleteCredential(context.pocket(copied.owner), copied.id);
  const session = findCredential(context.db, "hash", hash, now);
  if (session?.kind !== "refresh" || !identityOf(context, session)) {
    throw new TascaError("unauthorized", "This refresh token is not valid. Sign in again.");
  }
  const secret = newSecret();
  const expires_at = expiryOf(context, "refresh");
  saveCredential(context.db, { ...session, hash: secretHash(secret), replaced_hash: hash, used_at: now, expires_at });
  return pairFor(context.pocket(session.owner), session.id, secret);
}

/** Whoever holds this API token or JWT. A JWT names its session, so ending that revokes it at once. */
export async function identityByBearer(context: Context, token: string): Promise<Identity | undefined> {
  if (token.startsWith(TOKEN_PREFIX)) return identityBySecret(context, "token", token);
  const claims = await verify(token, context.use(jwtKey), { alg: "HS256", exp: false, iat: false }).catch(() => null);
  if (!claims || !(Number(claims.exp) * 1000 > context.now().getTime())) return undefined;
  return identityOf(context, findCredential(context.db, "id", String(claims.sid), context.now().toISOString()));
}

async function pairFor(pocket: Pocket, session: string, refresh_token: string): Promise<TokenPair> {
  const iat = Math.floor(pocket.now().getTime() / 1000);
  const claims = { sub: pocket.owner, sid: session, iat, exp: iat + ACCESS_SECONDS, jti: crypto.randomUUID() };
  return {
    access_token: await sign(claims, pocket.use(jwtKey), "HS256"),
    refresh_token,
    token_type: "bearer",
    expires_in: ACCESS_SECONDS,
  };
}
