import { canonicalSourceUrl } from "../../loaders/sources/canonical.ts";
import { SITE_TRACKING_NAMES, TRACKING_NAMES, TRACKING_PREFIXES } from "./tracking_parameters.ts";

/** A leading `www.`, `m.` or `amp.`, or Wikipedia's inner `m.`, but never a part of the site's own name. */
const HOST_VARIANT = /^(?:(?:www\d?|m|mobile|amp)\.)+(?!(?:co|com|org|net|ac|gov)\.\w\w$)(?=[^.]+\.)|(?<=\.)m\.(?=wik)/;
const GOOGLE_HOST = /^(www\.)?google\.(com|(com?\.)?\w\w)$/;
const GOOGLE_AMP_PATH = /^\/amp\/(?:s\/)?(.+)/;
const CACHE_AMP_PATH = /^\/[cv]\/(?:s\/)?(.+)/;
/** `/amp` before or after a page's path, or `.amp` on its name. */
const AMP_MARK = /^\/amp(?=\/.)|(?<=.)\/amp$|\.amp(?=(\.html?)?$)/;
/** Code hosts have projects and folders that really are called "amp". */
const CODE_HOST = /^(github\.com|gitlab\.com|codeberg\.org|npmjs\.com|crates\.io|pypi\.org)$/;
/** A listing's last part is its subject: `/tag/amp` is about amps. */
const SUBJECT_PATH = /\/(tags?|topics?|category|wiki|r|search|products?)\/amp$/;
const VARIANT_PARAMETER = /^(amp(=(1|true)?)?|(output|outputtype|format)=amp|amp_\w+=.*|usqp=.*|m=[01])$/i;
const INDEX_FILE = /\/index\.(html?|php)$/;
/** A fragment that names a page of a single-page app, not a place on a page. */
const ROUTE_FRAGMENT = /^#(!.|\/.)/;
const ESCAPE = /%[\da-f]{2}/gi;
const UNRESERVED = /[\w.~-]/;

/** `url` without its tracking parameters. The others keep their order and spelling, which a signature may cover. */
export function cleanUrl(url: URL): URL {
  const onSite = Object.entries(SITE_TRACKING_NAMES).find(([site]) => `.${url.hostname}`.endsWith(`.${site}`))?.[1];
  const tracks = (name: string): boolean =>
    TRACKING_NAMES.has(name) || TRACKING_PREFIXES.some((prefix) => name.startsWith(prefix)) || !!onSite?.includes(name);
  const clean = new URL(url);
  const query = parameters(url).filter((pair) => !tracks(pair.split("=")[0].toLowerCase())).join("&");
  // The setter drops one leading mark, which must not be the query's own.
  clean.search = query && `?${query}`;
  return clean;
}

/** A key that is the same for every form of one link: AMP, mobile, www, scheme, trailing slash and mirror. */
export function linkIdentity(address: URL): string {
  const given = cleanUrl(outOfAmpCache(address));
  const url = canonicalSourceUrl(given) ?? given;
  const host = url.hostname.replace(/\.$/, "").replace(HOST_VARIANT, "");
  const path = withoutClosingSlashes(evenlyEscaped(url.pathname).replace(INDEX_FILE, ""));
  const page = CODE_HOST.test(host) || SUBJECT_PATH.test(path) ? path : path.replace(AMP_MARK, "");
  const query = parameters(url).filter((pair) => !VARIANT_PARAMETER.test(pair))
    .map((pair) => evenlyEscaped(pair).replaceAll("+", "%20")).sort().join("&");
  const route = ROUTE_FRAGMENT.test(url.hash) ? url.hash : "";
  return `${host}${url.port && `:${url.port}`}${page}${query && `?${query}`}${route}`;
}

function parameters(url: URL): string[] {
  return url.search.slice(1).split("&").filter(Boolean);
}

function outOfAmpCache(url: URL): URL {
  const form = url.hostname.endsWith(".cdn.ampproject.org")
    ? CACHE_AMP_PATH
    : GOOGLE_HOST.test(url.hostname) && GOOGLE_AMP_PATH;
  const inner = form && form.exec(url.pathname)?.[1];
  return (inner && URL.parse(`https://${inner}${url.search}`)) || url;
}

function evenlyEscaped(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    const character = String.fromCharCode(parseInt(escape.slice(1), 16));
    return UNRESERVED.test(character) ? character : escape.toUpperCase();
  });
}

function withoutClosingSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end);
}
