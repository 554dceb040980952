import type { MiddlewareHandler } from "hono";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../../pocket/context.ts";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/;

export function isLoopback(hostname: string): boolean {
  return LOOPBACK.test(hostname);
}

/** Refuses a name that is not Tasca's own. A site could otherwise point its name at 127.0.0.1 and read the pocket. */
export function knownHost(context: Context): MiddlewareHandler {
  return (c, next) => {
    const asked = URL.parse(`http://${c.req.header("host") ?? new URL(c.req.url).host}`);
    const names = context.config.server.hosts.map((name) => name.toLowerCase());
    if (asked && (isLoopback(asked.hostname) || names.includes(asked.hostname) || names.includes(asked.host))) {
      return next();
    }
    throw new TascaError("forbidden", "Tasca does not answer to this name. To allow it, add it to server.hosts.");
  };
}
