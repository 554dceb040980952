import { parse } from "tldts";

/** Something shaped like a web address, inside a longer text. */
export interface Address {
  /** As it was written. */
  text: string;
  /** What stands before and after it, up to the next space. */
  before: string;
  after: string;
  hasScheme: boolean;
  /** The host as it was written, in its own letter case. */
  host: string;
  /** The path, query and fragment, or "" when there is at most a slash. */
  rest: string;
  url: URL;
  /** The registered part of the host, such as `example.co.uk`. Null when the ending is no real one. */
  site: string | null;
  /** An ellipsis stands in it or beside it. */
  elided: boolean;
}

/** Browsers refuse longer addresses. */
const LONGEST = 8192;
const SCHEME = /https?:\/\//i;
/** What is left of a scheme whose colon or slashes were misread. */
const BROKEN_SCHEME = /\bh?t{1,3}ps?(?:[:;][/lI1]\/|[:;.]?\/{1,2})(?=[\w-]{1,63}\.)/i;
const BARE_HOST =
  /(?<![\p{sc=Latin}\d_@#$/\\-]|[\w@]\.)(?:[a-z\d][a-z\d-]{0,62}\.){1,8}[a-z]{2,24}(?![\p{sc=Latin}\d_@-])/iu;
const MAILBOX = /^[\w.+-]{1,64}@\w/;
const OTHER_SCHEME = /^\W{0,3}(?:mailto|ftp|file|data|javascript|git\+ssh|ssh):/i;
/** Quotes, markup, emoji and the punctuation of Chinese and Japanese end an address. */
const OUTSIDE = /[<>"`“”‘’«»|\\^{}\u3000-\u303f\p{Extended_Pictographic}]|\]\(|[,;](?=https?:\/\/)/u;
const HOST = /^(?:https?:\/\/(?:[^/?#@]{0,200}@)?)?([\p{L}\d.-]{1,253}|\[[\da-f:]{2,45}\])(?::\d{1,5})?/iu;
const REST_START = /^[/?#]/;
const ELLIPSIS = /…|\.\.(?!\.?\w)/;
const CLOSERS: Record<string, string> = { ")": "(", "]": "[" };
const SENTENCE_MARKS = ".,:;!?'*…";

/** The first address in a text without spaces. */
export function addressIn(token: string): Address | null {
  if (token.length > LONGEST || OTHER_SCHEME.test(token)) return null;
  const [scheme, bare] = [SCHEME.exec(token), BARE_HOST.exec(token)];
  const start = scheme ?? bare;
  if (!start || (!scheme && MAILBOX.test(token.slice(start.index)))) return null;
  const [before, from] = [token.slice(0, start.index), token.slice(start.index)];
  const inside = from.split(OUTSIDE, 1)[0];
  const [origin, host] = scheme || inside[start[0].length] === ":" ? HOST.exec(inside) ?? [] : [start[0], start[0]];
  if (!origin || !host) return null;
  const tail = inside.slice(origin.length);
  const text = withoutSentenceMarks(REST_START.test(tail) ? inside : origin);
  const url = URL.parse(scheme ? text : `https://${text}`);
  if (!url) return null;
  const { domain, isIcann } = parse(url.hostname);
  const [rest, after] = [text.slice(origin.length), from.slice(text.length)];
  return {
    text,
    before,
    after,
    hasScheme: scheme !== null,
    host: withoutSentenceMarks(host),
    rest: rest === "/" ? "" : rest,
    url,
    site: isIcann ? domain : null,
    elided: ELLIPSIS.test(text + after.slice(0, 3)) || before.endsWith("…") || before.endsWith(".."),
  };
}

/** A closing bracket stays only if the address opened it, as Wikipedia's do. */
function withoutSentenceMarks(text: string): string {
  const unopened = (closer: string): number => text.split(closer).length - text.split(CLOSERS[closer]).length;
  const spare: Record<string, number> = { ")": unopened(")"), "]": unopened("]") };
  let end = text.length;
  while (end > 0 && (SENTENCE_MARKS.includes(text[end - 1]) || spare[text[end - 1]]-- > 0)) end--;
  return text.slice(0, end);
}

/** The address in its standard form, without the slash that `URL` adds to a lone host. */
export function hrefOf({ url, text }: Address): string {
  const loneHost = url.pathname === "/" && !url.search && !url.hash && !text.endsWith("/");
  return loneHost ? url.href.slice(0, -1) : url.href;
}

export function withWholeScheme(text: string): string {
  if (SCHEME.test(text)) return text;
  return text.replace(BROKEN_SCHEME, (scheme) => (scheme.toLowerCase().includes("s") ? "https://" : "http://"));
}
