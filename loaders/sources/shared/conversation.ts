import type { Config } from "../../../model/config/schema.ts";
import type { DocumentMetadata, Media, ThreadEntry } from "../../../model/document.ts";
import type { Loaded } from "../../loader.ts";
import { oneLine } from "../../web/dom.ts";
import {
  type Block,
  blockquote,
  blocks,
  hashtagsIn,
  headed,
  inline,
  mediaMarkdown,
  typedToMarkdown,
} from "./typed_text.ts";

/** A post or a comment of any source. */
export interface Post {
  id?: string;
  author?: string | null;
  published?: string | null;
  /** The words as typed. */
  text?: string;
  /** The body, when the source has markup of its own. Otherwise it is made from `text`. */
  markdown?: string;
  /** Markdown that follows the words, such as a poll or a link's card. */
  attachments?: Block[];
  media?: Media[];
  quote?: Post;
  score?: number;
  /** Shown in the byline, such as "accepted". */
  label?: string;
  replies?: Post[];
}

export interface Conversation {
  platform: string;
  /** Left out for posts that have none, which are named by their first words. */
  title?: string | null;
  url?: string;
  /** The posts that `post` answers, oldest first. */
  context?: Post[];
  /** Its `replies` are the comments. */
  post: Post;
  /** The rest of the author's own thread. */
  continuation?: Post[];
  /** Markdown between the post and its comments. */
  sections?: Block[];
  commentsHeading?: string;
  counts?: Record<string, number | undefined>;
  /** Why the content is incomplete. */
  gaps?: Block[];
  /** See `Loaded`. */
  metadataOnly?: string;
  metadata?: DocumentMetadata;
}

const TITLE_LENGTH = 80;
const HANDLE_AFTER_NAME = / \(@[^()]*\)$/;
/** Deeper replies are kept but not indented further, since a narrow column cannot be read. */
const MAX_INDENT = 6;

export function conversationDocument(conversation: Conversation, config: Config): Loaded {
  const { platform, post, context = [], continuation = [], sections = [], gaps = [] } = conversation;
  const own = [post, ...continuation];
  const comments = flattened(post.replies ?? [], 1);
  const kept = shallowest(comments, config.sources.max_comments);
  const cut = kept.length < comments.length &&
    `${kept.length} of ${comments.length} comments are kept (sources.max_comments).`;
  const caption = blocks(...own.map(({ text }) => text?.trim()));
  const media = own.flatMap(({ media = [], quote }) => [...media, ...quote?.media ?? []]);
  const thread = [...[...context, ...own].map((post) => ({ post, depth: 0 })), ...kept].map(threadEntry);
  return {
    ...conversation.url && { url: conversation.url },
    ...conversation.metadataOnly && { metadataOnly: [conversation.metadataOnly, ...gaps].filter(Boolean).join(" ") },
    platform,
    title: oneLine(conversation.title ?? "") || openingWords(post),
    author: post.author ?? null,
    published: post.published ?? null,
    markdown: blocks(
      ...context.map((earlier) => blockquote(signed(earlier))),
      signed(post),
      ...continuation.map((later) => blocks("---", later.author === post.author ? bodyOf(later) : signed(later))),
      ...sections,
      headed(conversation.commentsHeading ?? "Comments", blocks(...kept.map(commentMarkdown))),
    ),
    media,
    metadata: withoutBlanks({
      caption,
      hashtags: hashtagsIn(caption),
      image: media.find(({ type }) => type === "image")?.url,
      counts: knownCounts(conversation.counts ?? {}),
      thread: thread.length > 1 ? thread : undefined,
      partial: [...gaps, cut].filter(Boolean).join(" "),
      ...withoutBlanks(conversation.metadata ?? {}),
    }),
  };
}

/** Such as `Ada Lovelace (@ada)`. */
export function personName(name: string | null | undefined, handle: string | null | undefined): string | null {
  const shown = oneLine(name ?? "");
  return handle ? shown ? `${shown} (@${handle})` : `@${handle}` : shown || null;
}

export function pollMarkdown(choices: { label: string; votes?: number }[]): string {
  return choices.map(({ label, votes }) =>
    `- ${inline(label)}${votes === undefined ? "" : ` (${counted(votes, "vote")})`}`
  ).join("\n");
}

export function knownCounts(counts: Record<string, number | undefined>): Record<string, number> | undefined {
  const known = Object.entries(counts).filter((entry): entry is [string, number] => entry[1] !== undefined);
  return known.length ? Object.fromEntries(known) : undefined;
}

export function withoutBlanks(metadata: DocumentMetadata): DocumentMetadata {
  const isBlank = (value: unknown): boolean => (value ?? "") === "" || Array.isArray(value) && !value.length;
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => !isBlank(value)));
}

interface Placed {
  post: Post;
  depth: number;
}

function flattened(posts: Post[], depth: number): Placed[] {
  return posts.flatMap((post) => [{ post, depth }, ...flattened(post.replies ?? [], depth + 1)]);
}

/** Cutting the deepest first keeps every reply's parent, and stops one long argument from using up the allowance. */
function shallowest(comments: Placed[], most: number): Placed[] {
  const kept = new Set(comments.toSorted((a, b) => a.depth - b.depth).slice(0, most));
  return comments.filter((comment) => kept.has(comment));
}

function threadEntry({ post, depth }: Placed): ThreadEntry {
  const { author = null, published = null, score, label } = post;
  const markdown = blocks(label && `*${inline(label)}*`, bodyOf(post));
  return { author, published, markdown, depth, ...score !== undefined && { score } };
}

function commentMarkdown({ post, depth }: Placed): string {
  return blockquote(signed(post), Math.min(depth - 1, MAX_INDENT));
}

function signed(post: Post): string {
  const { author, published, score, label } = post;
  const byline = [
    author && `**${inline(author)}**`,
    published?.slice(0, 10),
    score !== undefined && counted(score, "point"),
    label && inline(label),
  ];
  return blocks(byline.filter(Boolean).join(" · "), bodyOf(post));
}

function bodyOf({ text = "", markdown, attachments = [], media = [], quote }: Post): string {
  return blocks(
    markdown ?? typedToMarkdown(text),
    ...media.map(mediaMarkdown),
    ...attachments,
    quote && blockquote(signed(quote)),
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${Math.abs(count) === 1 ? "" : "s"}`;
}

function openingWords({ author, text, quote }: Post): string {
  const letters = Array.from(oneLine((text?.trim() || quote?.text?.trim() || "").split("\n")[0]));
  if (!letters.length) return author ? `Post by ${author}` : "Post";
  const start = letters.slice(0, TITLE_LENGTH).join("");
  const lastSpace = start.lastIndexOf(" ");
  const words = letters.length <= TITLE_LENGTH
    ? start
    : `${lastSpace > TITLE_LENGTH / 2 ? start.slice(0, lastSpace) : start}…`;
  return author ? `${author.replace(HANDLE_AFTER_NAME, "")}: ${words}` : words;
}
