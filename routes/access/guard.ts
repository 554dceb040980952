import type { MiddlewareHandler } from "hono";
import { matchedRoutes } from "hono/route";
import type { Role } from "../../model/account.ts";
import { TascaError } from "../../model/errors.ts";
import { isProtected } from "../../pocket/accounts/accounts.ts";
import type { AppEnv, Exchange } from "../env.ts";
import { bearerToken } from "../guards/identify.ts";
import { type Audience, RULES } from "./rules.ts";

/** Floccus tells its user of a bad token only if the status is 403. */
const SYNC_PATH = /^\/api\/v1\/(users\/me|lists|bookmarks)\b/;

const ADMITTED: Record<Exclude<Audience, "anyone">, Role[]> = {
  signed_in: ["admin", "user", "guest"],
  members: ["admin", "user"],
  admins: ["admin"],
};

/**
 * Decides who may call a route. What they can reach through it is their own pocket, so another's id is a 404.
 * A route with no rule is closed to all but admins, and fails the test that walks the routes.
 */
export const access: MiddlewareHandler<AppEnv> = async (c, next) => {
  const route = matchedRoutes(c).find(({ method }) => method !== "ALL");
  const audience = route ? RULES.get(`${route.method} ${route.path}`) ?? "admins" : "signed_in";
  if (audience === "anyone") return await next();
  const role = c.var.identity?.account.role;
  if (!role) return turnAway(c);
  if (ADMITTED[audience].includes(role)) return await next();
  if (role === "guest" && c.req.path === "/") return c.redirect("/sharing");
  throw new TascaError(
    "forbidden",
    audience === "admins" ? "Only an admin can do this." : "A guest sees only what is shared.",
  );
};

function turnAway(c: Exchange): Response {
  c.header("www-authenticate", "Bearer");
  if (bearerToken(c)) {
    throw new TascaError(
      SYNC_PATH.test(c.req.path) ? "forbidden" : "unauthorized",
      "This token is not valid. It may have run out or been revoked.",
    );
  }
  if (!isProtected(c.var.pocket)) {
    throw new TascaError(
      "unauthorized",
      "This pocket has no password, so it opens only on its own machine. Set one there, in Settings.",
    );
  }
  if (c.req.path.startsWith("/api/")) throw new TascaError("unauthorized", "Send a token as Authorization: Bearer.");
  if (c.req.header("hx-request")) return c.body(null, 401, { "hx-redirect": "/login" });
  const { pathname, search } = new URL(c.req.url);
  return c.redirect(
    c.req.method === "GET" && pathname !== "/" ? `/login?next=${encodeURIComponent(pathname + search)}` : "/login",
    303,
  );
}
