import type { Config } from "../../model/config/schema.ts";
import type { Exchange } from "../env.ts";

const LOOPBACK = /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|\[?::1\]?)$/;
const PROXY_HEADERS = ["forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip"];

export function isLoopback(hostname: string): boolean {
  return LOOPBACK.test(hostname);
}

/** The name and port that the request was sent to. */
export function askedHost(c: Exchange): URL | null {
  return URL.parse(`http://${c.req.header("host") ?? new URL(c.req.url).host}`);
}

/** The address of whoever is asking. Only a trusted proxy's own, last, entry counts: a visitor can write the others. */
export function visitorAddress(c: Exchange, { server }: Config): string {
  const forwarded = server.trust_proxy && c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim();
  return forwarded || (c.env?.remoteAddr?.hostname ?? "127.0.0.1");
}

/** Whether the request was made on this machine, and not passed on by a proxy that runs here. */
export function isLocal(c: Exchange): boolean {
  return isLoopback(c.env?.remoteAddr?.hostname ?? "127.0.0.1") && isLoopback(askedHost(c)?.hostname ?? "") &&
    !PROXY_HEADERS.some((name) => c.req.header(name));
}

/** The request's address as the visitor sees it, which behind a TLS proxy is not as it arrives. */
export function visibleUrl(c: Exchange, { server }: Config): URL {
  const url = new URL(c.req.url);
  if (server.public_url && !isLocal(c)) return new URL(new URL(server.public_url).origin + url.pathname + url.search);
  if (c.req.header("x-forwarded-proto") === "https") url.protocol = "https:";
  return url;
}
