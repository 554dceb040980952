import type { MiddlewareHandler } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { TascaError } from "../../model/errors.ts";
import { getAccount, isProtected } from "../../pocket/accounts/accounts.ts";
import { identityByBearer } from "../../pocket/accounts/api_sessions.ts";
import { type Identity, identityBySecret, issue } from "../../pocket/accounts/credentials.ts";
import type { Context } from "../../pocket/context.ts";
import { FIRST_OWNER } from "../../store/scope.ts";
import { visit } from "../../views/visit.ts";
import type { AppEnv, Exchange } from "../env.ts";
import { isLocal } from "./visitor.ts";

const COOKIE = "tasca_session";
const BEARER = /^Bearer +(\S+)$/i;
/** The longest that browsers allow. The session itself ends after thirty days unused. */
const COOKIE_SECONDS = 400 * 86_400;
/** No row has this owner, so this pocket is empty. */
const NOBODY = "";

export function bearerToken(c: Exchange): string | undefined {
  return c.req.header("authorization")?.match(BEARER)?.[1];
}

/** Works out who is asking, and gives the request their pocket. */
export function identify(context: Context): MiddlewareHandler<AppEnv> {
  async function identityOf(c: Exchange): Promise<Identity | undefined> {
    const token = bearerToken(c);
    // A bad token never falls back on a cookie or on being local, or revoking it would do nothing.
    if (token) return await identityByBearer(context, token);
    if (!isProtected(context)) {
      return isLocal(c) ? { account: getAccount(context, FIRST_OWNER), credential: null } : undefined;
    }
    const cookie = getCookie(c, COOKIE);
    return cookie ? identityBySecret(context, "cookie", cookie) : undefined;
  }
  return async (c, next) => {
    const identity = await identityOf(c);
    c.set("identity", identity);
    c.set("pocket", context.pocket(identity?.account.id ?? NOBODY));
    await next();
  };
}

/** Who is asking, on a route that needs someone to be. */
export function asker(c: Exchange): Identity {
  if (!c.var.identity) throw new TascaError("unauthorized", "Sign in first.");
  return c.var.identity;
}

export function startSession(c: Exchange, owner: string): void {
  setCookie(c, COOKIE, issue(c.var.pocket.pocket(owner), "cookie").secret, {
    httpOnly: true,
    sameSite: "Lax",
    secure: visit().url.protocol === "https:",
    maxAge: COOKIE_SECONDS,
  });
}

export function forgetSession(c: Exchange): void {
  deleteCookie(c, COOKIE);
  // Pages that the browser keeps for reading offline are this person's.
  c.header("clear-site-data", '"cache", "storage"');
}
