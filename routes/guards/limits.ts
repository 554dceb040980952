import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../../pocket/context.ts";
import type { AppEnv } from "../env.ts";
import { isLoopback, visitorAddress } from "./visitor.ts";

const MINUTE = 60_000;

/** Refuses a body that is over the limit for an upload, or for anything else over the limit for a page. */
export function bodySize(context: Context): MiddlewareHandler<AppEnv> {
  return (c, next) => {
    const isUpload = c.req.header("content-type")?.startsWith("multipart/") || c.req.path.includes("/import");
    const key = isUpload && c.var.identity ? "import_mb" : "page_mb";
    const megabytes = context.config.limits[key];
    const onError = (): never => {
      throw new TascaError("too_large", `This is over the limit of ${megabytes} MB (limits.${key}).`);
    };
    return bodyLimit({ maxSize: megabytes * 1e6, onError })(c, next);
  };
}

const requestTally = (): { minute: number; counts: Map<string, number> } => ({ minute: 0, counts: new Map() });

/** Limits how many requests each other machine makes in a minute. */
export function requestRate(context: Context): MiddlewareHandler<AppEnv> {
  const tally = context.use(requestTally);
  return (c, next) => {
    const address = visitorAddress(c, context.config);
    if (isLoopback(address)) return next();
    const now = context.now().getTime();
    if (Math.floor(now / MINUTE) !== tally.minute) tally.counts.clear();
    tally.minute = Math.floor(now / MINUTE);
    const count = (tally.counts.get(address) ?? 0) + 1;
    tally.counts.set(address, count);
    if (count <= context.config.limits.requests_per_minute) return next();
    throw new TascaError("rate_limited", "Too many requests. Wait a minute.", { retryAfterMs: MINUTE - now % MINUTE });
  };
}
