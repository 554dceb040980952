import type { MiddlewareHandler } from "hono";
import type { Context } from "../../pocket/context.ts";
import type { AppEnv } from "../env.ts";

/** Gives the request the pocket of whoever made it. */
export function identify(context: Context): MiddlewareHandler<AppEnv> {
  return (c, next) => {
    c.set("pocket", context.pocket());
    return next();
  };
}
