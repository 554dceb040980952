import { decodeHTML } from "entities";
import { type Element, findAll, oneLine, parseHtml, rawTextOf, textOf } from "./dom.ts";
import { CHALLENGE_HEADERS, CHALLENGE_MARKERS, WALL_KINDS } from "./words/walls.ts";

export interface Answer {
  /** The address that answered, after any redirects. */
  url: string | URL;
  html: string;
  status?: number;
  headers?: Headers;
}

export const BARE_REFUSAL = "a refusal";
const REFUSALS = [401, 403, 999];
const TITLE = /<title[^<>]{0,200}>([^<]{0,300})/i;
export const TITLE_PARTS = / [|\-–—·•:/] /;
const LINK_TARGET = /\]\([^()\s]{0,2000}\)/g;
const POLICY = /policy|terms|informativa/i;
export const SENTENCE_END = /(?<=[.!?…])\s|\n/;
/** No wall has more text than this. */
const LONGEST_WALL = 2500;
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
  return (suspect ? wallInPage(parseHtml(html), html) : null) ?? (REFUSALS.includes(status) ? BARE_REFUSAL : null);
}

/** The kind of wall that lives at an address, such as `/accounts/login`. */
export function wallAt(url: string | URL): string | null {
  const { hostname, pathname } = new URL(url);
  return WALL_KINDS.find(({ addresses }) => addresses.test(hostname + pathname))?.reason ?? null;
}

function wallInPage(root: Element, html: string): string | null {
  const text = visibleText(root);
  if (isChallenge(html, text)) return "a bot check";
  const title = textOf(findAll(root, ({ name }) => name === "title")[0]);
  const reason = wallInText(text, title);
  // Real pages have cookie banners and sign-in prompts too. Only the page reader can tell if there is more to them.
  return reason === "a bot check" || reason === titledWall(title) ? reason : null;
}

/** A page's lines of text, without its title. */
export function visibleText(root: Element): string {
  return rawTextOf(root).split("\n").map(oneLine).filter(Boolean).join("\n");
}

/** Whether a page is a vendor's challenge. Its scripts can be on a real page as well, so the text must be short. */
export function isChallenge(html: string, text: string): boolean {
  const longest = titledWall(html.match(TITLE)?.[1] ?? "") ? LONGEST_WALL * 2 : SHORT_PAGE;
  return text.length < longest && hasChallengeMarker(html);
}

/** The same judgement as `wallOf`, for markdown or plain text, such as a scraping service's answer. */
export function wallInText(markdown: string, title: string = ""): string | null {
  if (markdown.length > LONGEST_WALL * 10) return null;
  const text = markdown.replace(LINK_TARGET, "]");
  if (text.length > LONGEST_WALL) return null;
  const titled = titledWall(title);
  const sentences = text.split(SENTENCE_END).map(oneLine).filter(Boolean);
  const prose = sentences.filter((sentence) => sentence.length > 40).join(" ").length;
  for (const { reason, phrases, subject } of WALL_KINDS) {
    const demands = sentences.filter((sentence) => phrases.test(sentence)).length;
    // A wall talks of nothing but itself. A short post that quotes one has other things to say.
    const aside = sentences.filter((line) => line.length > 30 && !phrases.test(line) && !subject.test(line)).join(" ");
    if (reason === titled && aside.length < (demands ? 400 : 120)) return reason;
    if (demands && aside.length <= prose * (demands > 1 ? 0.5 : 0.3) && !POLICY.test(title)) return reason;
  }
  return null;
}

/** The kind of wall that has this title, if any. */
export function titledWall(title: string): string | null {
  const parts = oneLine(decodeHTML(title)).split(TITLE_PARTS);
  return WALL_KINDS.find(({ titles }) => parts.some((part) => titles.test(part)))?.reason ?? null;
}

function hasChallengeMarker(html: string): boolean {
  return CHALLENGE_MARKERS.some((marker) => html.includes(marker));
}
