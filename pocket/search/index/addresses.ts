import { linkIdentity } from "../../links/identity.ts";

/** Stops at the bracket that closes a markdown link, but passes a pair inside the address. */
const ADDRESS = /https?:\/\/(?:[^\s<>()"\]]|\([^\s<>()]{0,100}\)){1,2000}/g;
const CLOSING_PUNCTUATION = /[.,;:!?]{1,3}$/;
const NOT_TOKEN_CHARACTER = /[^a-z0-9]/g;
const WWW = /^www\./;
/** A page with more links than this is a directory, and its later ones say little about it. */
const MOST_LINKS = 200;

/** The identities of the links in a markdown text. */
export function linksIn(markdown: string): string[] {
  const addresses = markdown.matchAll(ADDRESS).take(MOST_LINKS).map(([text]) => text.replace(CLOSING_PUNCTUATION, ""));
  return [...new Set(addresses)].flatMap((address) => identityOf(address) ?? []);
}

export function identityOf(address: string | null): string | undefined {
  const url = URL.parse(address ?? "");
  return url?.protocol.startsWith("http") ? linkIdentity(url) : undefined;
}

export function siteOf(address: string | null): string | undefined {
  return URL.parse(address ?? "")?.hostname.replace(WWW, "") || undefined;
}

/** The site of an address and the domains above it: `docs.deno.com` and `deno.com`. */
export function sitesOf(address: string | null): string[] {
  const labels = siteOf(address)?.split(".") ?? [];
  return labels.slice(0, Math.max(1, labels.length - 1)).map((_, from) => labels.slice(from).join("."));
}

/** A site or a link's identity as one token. */
export function keyOf(name: string): string {
  return name.toLowerCase().slice(0, 300).replace(NOT_TOKEN_CHARACTER, (mark) => mark === "." ? "+" : "_");
}
