import type { Bookmark } from "../../../formats/bookmarks/bookmark.ts";
import { markdownToText } from "../../../loaders/web/plain_text.ts";
import { messageOf } from "../../../model/errors.ts";
import { escapeMarkdown } from "../../../model/markdown_text.ts";
import { firstLine, standInTitle } from "../../items/default_titles.ts";
import { cleanUrl, linkIdentity } from "../../links/identity.ts";

const WEB_ADDRESS = /^https?:\/\//;
const LONGEST_PLAIN_URL = 800;

interface Body {
  content: string;
  text: string;
}

export type Note = Body & { title: string };

/** A bookmark with the slow work done, which is turning its texts into what items hold. */
export interface Entry extends Omit<Bookmark, "html" | "plainText" | "text" | "notes"> {
  page?: Body;
  /** Why its saved page could not be kept. */
  pageFault?: string;
  /** Set for a web address with no saved page. */
  link?: { url: string; identity: string; standInTitle: string };
  /** Set when the entry is itself a note. */
  note?: Note;
  notes: Note[];
}

export async function prepare(bookmark: Bookmark, deepest: number): Promise<Entry> {
  const { html, plainText, text, notes = [], highlights = [], ...facts } = bookmark;
  // A note on a highlight that quotes nothing is a note on the page.
  const loose = highlights.flatMap(({ text, note }) => !text && note ? note : []);
  const entry: Entry = Object.assign(facts, {
    highlights: highlights.filter(({ text }) => text),
    notes: [...new Set([...notes, ...loose])].map((content) => noteOf(content)),
    note: text ? noteOf(text, facts.title) : undefined,
  });
  try {
    if (plainText) entry.page = plainPage(plainText);
    else if (html && URL.canParse(facts.url ?? "")) entry.page = await markedUpPage(html, facts.url!, deepest);
    else entry.link = linkOf(bookmark);
  } catch (error) {
    entry.pageFault = messageOf(error);
  }
  return entry;
}

function noteOf(content: string, title?: string): Note {
  const text = markdownToText(content);
  return { content, text, title: title || firstLine(text) };
}

function plainPage(text: string): Body {
  const paragraphs = text.split("\n").map((line) => line.trim()).filter(Boolean);
  return { content: paragraphs.map(escapeMarkdown).join("\n\n"), text: paragraphs.join("\n\n") };
}

async function markedUpPage(html: string, url: string, deepest: number): Promise<Body | undefined> {
  const { parseHtml } = await import("../../../loaders/web/dom.ts");
  const { elementToMarkdown } = await import("../../../loaders/web/markdown.ts");
  const content = elementToMarkdown(parseHtml(html, deepest), url);
  const text = markdownToText(content);
  return text ? { content, text } : undefined;
}

/** Anything doubtful is left to `captureLink`, which mends it or says why not. */
function linkOf({ url = "", fault }: Bookmark): Entry["link"] {
  if (fault || url.length > LONGEST_PLAIN_URL || !WEB_ADDRESS.test(url) || !URL.canParse(url)) return undefined;
  const clean = cleanUrl(new URL(url));
  return { url: clean.href, identity: `link:${linkIdentity(clean)}`, standInTitle: standInTitle(clean) };
}
