import { networkInterfaces } from "node:os";
import type { MiddlewareHandler } from "hono";
import { TascaError } from "../../model/errors.ts";
import { isProtected } from "../../pocket/accounts/accounts.ts";
import type { Context } from "../../pocket/context.ts";
import type { AppEnv } from "../env.ts";
import { askedHost, isLoopback } from "./visitor.ts";

/** Refuses a name that is not Tasca's own. A site could otherwise point its name at 127.0.0.1 and read the pocket. */
export function knownHost(context: Context): MiddlewareHandler<AppEnv> {
  const isOwn = ({ hostname, host }: URL): boolean => {
    const { hosts, public_url } = context.config.server;
    const names = [...hosts.map((name) => name.toLowerCase()), public_url && new URL(public_url).hostname];
    // A phone on the same network reaches a protected pocket by one of this machine's own addresses.
    return isLoopback(hostname) || names.includes(hostname) || names.includes(host) ||
      (isProtected(context) && ownAddresses().includes(hostname));
  };
  return (c, next) => {
    const asked = askedHost(c);
    if (asked && isOwn(asked)) return next();
    throw new TascaError("forbidden", "Tasca does not answer to this name. To allow it, add it to server.hosts.");
  };
}

/** This machine's IPv4 addresses on its networks. */
export function ownAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address);
}
