import { type Element, findAll } from "./dom.ts";
import { isForSubscribers, type PageMetadata } from "./metadata.ts";
import { PageError, type Preview, wallError } from "./page_error.ts";
import { isChallenge, SENTENCE_END, TITLE_PARTS, titledWall, visibleText, wallAt, wallInText } from "./walls.ts";
import { ABOUT_SCRIPTS, ABOUT_SIGNING_IN, GONE, NEEDS_SCRIPTS, PAYWALL } from "./words/walls.ts";

/** What must be noted about a page before its furniture is taken away. */
export interface Signs {
  /** All of its text. */
  text: string;
  challenge: boolean;
  asksForPassword: boolean;
  hasScripts: boolean;
  /** An empty mount point, or far more script than text. */
  drawnByScripts: boolean;
}

export interface Reading {
  url: URL;
  page: PageMetadata;
  signs: Signs;
  /** The main content. */
  markdown: string;
  text: string;
}

const MOUNT_POINT = /^(?:root|app|__next|__nuxt|___gatsby|react-root|mount.*)$/;
const TRAILING_SLASH = /\/$/;
const SENTENCE = /\S(?: \S+){4}[.!?]|[。！？]/;
/** Content this long is taken as real, whatever else the page shows. */
const AMPLE = 400;
/** A subscriber's article that is longer than this was served whole. */
const LONGEST_PREVIEW = 1500;

export function signsOf(root: Element, html: string): Signs {
  const text = visibleText(root);
  const has = (test: (element: Element) => boolean): boolean => findAll(root, test).length > 0;
  const hasScripts = has(({ name, attribs }) => name === "script" && !attribs.type?.includes("ld+json"));
  const hasEmptyMount = has((element) =>
    (element.name === "app-root" || MOUNT_POINT.test(element.attribs.id ?? "")) && visibleText(element).length < 30
  );
  return {
    text,
    challenge: isChallenge(html, text),
    asksForPassword: has(({ attribs }) => attribs.type === "password"),
    hasScripts,
    drawnByScripts: hasScripts && (hasEmptyMount || html.length > 50_000),
  };
}

/** Throws when what was found is a wall, a "not found" notice or an empty shell. */
export function refuseWithoutContent(reading: Reading): void {
  const { url, page, text } = reading;
  const wall = wallIn(reading);
  if (wall) throw wallError(url, wall, describesItself(reading) ? previewOf(page) : undefined);
  const host = url.host || "The file";
  const titledGone = (page.title ?? "").split(TITLE_PARTS).some((part) => GONE.titles.test(part));
  if (text.length < AMPLE && (titledGone || GONE.phrases.test(text))) {
    throw new PageError("not_found", `${host} says that there is nothing at this address.`);
  }
  if (!isShell(reading)) return;
  const fault = reading.signs.hasScripts || text ? "has no content until its scripts run" : "is empty";
  throw new PageError("bad_reply", `${host} gave a page that ${fault}.`, previewOf(page));
}

/** Why the content is only the start of the page's, if it is. */
export function partialReason(page: PageMetadata, signs: Signs, text: string): string | null {
  const isPreview = isForSubscribers(page)
    ? text.length < LONGEST_PREVIEW || PAYWALL.test(signs.text)
    : PAYWALL.test(text.length < LONGEST_PREVIEW ? signs.text : text.slice(-300));
  return isPreview ? "The rest of this page is for subscribers." : null;
}

function wallIn({ url, page, signs, text }: Reading): string | null {
  if (signs.challenge) return "a bot check";
  const title = page.title ?? "";
  // The heading that repeats the title has been taken out of the content, and may be the wall's whole message.
  const shown = text ? `${signs.text.includes(title) ? title : ""}\n${text}` : signs.text;
  const wall = (url.host && wallAt(url)) || wallInText(shown, title);
  if (wall || text.length >= AMPLE) return wall || null;
  const saysMore = text.split(SENTENCE_END).some((line) => SENTENCE.test(line) && !ABOUT_SIGNING_IN.test(line));
  if (signs.asksForPassword && !saysMore) return "a sign-in page";
  return PAYWALL.test(text) && text.length < 150 ? "a paywall" : null;
}

function isShell({ signs, markdown, text }: Reading): boolean {
  if (text.length >= AMPLE * 2) return false;
  const otherWords = text.split(SENTENCE_END).filter((sentence) => !ABOUT_SCRIPTS.test(sentence)).join(" ");
  if (NEEDS_SCRIPTS.test(text) && otherWords.length < Math.max(40, text.length * 0.4)) return true;
  if (!markdown) return signs.hasScripts || !signs.text;
  return (signs.drawnByScripts || NEEDS_SCRIPTS.test(signs.text)) && text.length < 150 && !SENTENCE.test(text);
}

/** A wall drawn over a page leaves that page's own tags in place. A wall at an address of its own does not. */
function describesItself({ url, page, signs }: Reading): boolean {
  const stated = URL.parse(page.metadata.canonical_url ?? url.href);
  return !signs.challenge && !wallAt(url) && page.tags.has("og:title") && !titledWall(page.title ?? "") &&
    stated?.pathname.replace(TRAILING_SLASH, "") === url.pathname.replace(TRAILING_SLASH, "");
}

function previewOf({ title, author, published, metadata }: PageMetadata): Preview | undefined {
  return title ? { title, author, published, metadata } : undefined;
}
