import { type Element, findAll, oneLine, parseHtml, textOf } from "./dom.ts";
import { CHALLENGE_HEADERS, CHALLENGE_MARKERS, WALL_KINDS } from "./words/walls.ts";

export interface Answer {
  /** The address that answered, after any redirects. */
  url: string | URL;
  html: string;
  status?: number;
  headers?: Headers;
}

const REFUSALS = [401, 403, 999];
const TITLE = /<title[^<>]{0,200}>([^<]{0,300})/i;
const TITLE_PARTS = / [|\-–—·•:/] /;
const LINK_TARGET = /\]\([^()\s]{0,2000}\)/g;
const SENTENCE_END = /(?<=[.!?…])\s|\n/;
/** No wall has more text than this. */
const LONGEST_WALL = 2500;
/** With no title to back it, a phrase must be on a page this short. */
const SHORT_PAGE = 700;

/**
 * Why an answer is a wall and not the page that was asked for, such as "a bot check", or null when it is not one.
 * It parses the page only when there is a sign of a wall, so it is cheap enough for any thread.
 */
export function wallOf({ url, html, status = 200, headers }: Answer): string | null {
  if (CHALLENGE_HEADERS.some((name) => headers?.has(name))) return "a bot check";
  const reason = wallAt(url);
  if (reason) return reason;
  const title = html.match(TITLE)?.[1] ?? "";
  const suspect = status >= 400 || html.length < 30_000 || hasChallengeMarker(html) || titledWall(title);
  return (suspect ? wallInPage(parseHtml(html), html) : null) ?? (REFUSALS.includes(status) ? "a refusal" : null);
}

/** The kind of wall that lives at an address, such as `/accounts/login`. */
export function wallAt(url: string | URL): string | null {
  const { hostname, pathname } = new URL(url);
  return WALL_KINDS.find(({ addresses }) => addresses.test(hostname + pathname))?.reason ?? null;
}

/** The same judgement for a page that is already parsed. */
export function wallInPage(root: Element, html: string): string | null {
  const text = textOf(root);
  if (text.length > LONGEST_WALL) return null;
  if (text.length < SHORT_PAGE && hasChallengeMarker(html)) return "a bot check";
  const [title] = findAll(root, ({ name }) => name === "title");
  // A cookie banner sits on real pages too. Whether there is more to the page is known once its content is found.
  const reason = wallInText(text, textOf(title));
  return reason === "a cookie notice" && !titledWall(textOf(title)) ? null : reason;
}

/** The same judgement for markdown or plain text, such as a scraping service's answer. */
export function wallInText(markdown: string, title: string = ""): string | null {
  const text = markdown.replace(LINK_TARGET, "]");
  if (text.length > LONGEST_WALL) return null;
  const titled = titledWall(title);
  const sentences = text.split(SENTENCE_END).map(oneLine).filter(Boolean);
  for (const { reason, phrases } of WALL_KINDS) {
    const first = sentences.findIndex((sentence) => phrases.test(sentence));
    if (reason === titled && (first >= 0 || text.length < SHORT_PAGE)) return reason;
    // A wall leads with its demand. A short post that mentions one has its own words first.
    if (first >= 0 && text.length < SHORT_PAGE && sentences.slice(0, first).join(" ").length < 100) return reason;
  }
  return null;
}

function titledWall(title: string): string | null {
  const parts = oneLine(title).split(TITLE_PARTS);
  return WALL_KINDS.find(({ titles }) => parts.some((part) => titles.test(part)))?.reason ?? null;
}

function hasChallengeMarker(html: string): boolean {
  return CHALLENGE_MARKERS.some((marker) => html.includes(marker));
}
