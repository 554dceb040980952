import type { DocumentMetadata, ThreadEntry } from "../../model/document.ts";
import type { Item } from "../../model/item.ts";
import type { Passage } from "../../model/reader.ts";

const SECTION_HEADING = /^## .*$/gm;
const CUE = /^\*\*((?:\d{1,3}:)?\d\d?:\d\d)\*\* /;
const HEADING_MARK = /^#{1,6} /;
const ESCAPED = /\\(.)/g;

export interface LaidOut {
  passages: Passage[];
  /** What a post's byline says besides its author and date, such as its score. */
  remarks: string[];
}

/**
 * Cuts an item's content into what the reader lays out. The markdown stays the source of the text, because it has
 * sections that a thread and a transcript do not, such as a video's description.
 */
export function layOut(item: Item): LaidOut {
  const { kind, content, language, edited } = item;
  if (kind === "snippet") return { passages: [{ type: "code", code: content, language }], remarks: [] };
  if (kind === "note") return { passages: prose(withoutTitle(item)), remarks: [] };
  const { thread, transcript } = item.metadata as DocumentMetadata;
  // What a person has rewritten no longer matches the thread that was loaded.
  const entries = Array.isArray(thread) && !edited.includes("content") ? thread : [];
  const { lead, comments } = apartFromComments(content, entries.filter(({ depth }) => depth > 0));
  const own = apartFromPosts(lead, entries.filter(({ depth }) => depth === 0));
  const { rest, remarks } = withoutByline(own.rest, item);
  return { passages: [...own.posts, ...transcript ? withCues(rest) : prose(rest), ...comments], remarks };
}

function prose(markdown: string): Passage[] {
  return markdown.trim() ? [{ type: "prose", markdown }] : [];
}

/** A note is often named by its first line, and the page shows the name already. */
function withoutTitle({ content, title }: Item): string {
  const [opening] = content.split("\n", 1);
  return opening.replace(HEADING_MARK, "").trim() === title && !title.includes("://")
    ? content.slice(opening.length)
    : content;
}

function asPosts(entries: ThreadEntry[]): Passage[] {
  return entries.map((entry) => ({ ...entry, type: "post" }));
}

/** The comments are the last section. Replies are quoted, so only a top comment can add headings of its own. */
function apartFromComments(markdown: string, entries: ThreadEntry[]): { lead: string; comments: Passage[] } {
  const inComments = entries.flatMap(({ depth, markdown }) => depth === 1 ? markdown.match(SECTION_HEADING) ?? [] : []);
  const heading = entries.length > 0 && [...markdown.matchAll(SECTION_HEADING)].at(-1 - inComments.length);
  if (!heading) return { lead: markdown, comments: [] };
  return { lead: markdown.slice(0, heading.index), comments: [...prose(heading[0]), ...asPosts(entries)] };
}

/** A lone post reads best as an article. Several are shown one by one, before any sections that follow them. */
function apartFromPosts(markdown: string, entries: ThreadEntry[]): { posts: Passage[]; rest: string } {
  const last = `\n\n${entries.at(-1)?.markdown}\n\n`;
  const at = entries.length > 1 ? `${markdown}\n\n`.lastIndexOf(last) : -1;
  return at < 0 ? { posts: [], rest: markdown } : { posts: asPosts(entries), rest: markdown.slice(at + last.length) };
}

function withoutByline(markdown: string, { author, published, url }: Item): { rest: string; remarks: string[] } {
  const [opening] = markdown.split("\n\n", 1);
  const line = opening.replace(ESCAPED, "$1").trimEnd();
  const byline = [author && `**${author}**`, published?.slice(0, 10)].filter(Boolean).join(" · ");
  const isByline = url && byline && !line.includes("\n") && `${line} · `.startsWith(`${byline} · `);
  if (!isByline) return { rest: markdown, remarks: [] };
  return { rest: markdown.slice(opening.length), remarks: line.slice(byline.length).split(" · ").filter(Boolean) };
}

function withCues(markdown: string): Passage[] {
  const passages: Passage[] = [];
  for (const block of markdown.split("\n\n")) {
    const [stamp, clock] = CUE.exec(block) ?? [];
    const last = passages.at(-1);
    if (stamp) {
      const seconds = clock.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
      passages.push({ type: "cue", clock, seconds, markdown: block.slice(stamp.length) });
    } else if (last?.type === "prose") last.markdown += `\n\n${block}`;
    else passages.push(...prose(block));
  }
  return passages;
}
