import { z } from "zod";
import type { LoadContext } from "../../loader.ts";
import { type Element, parseHtml, select, selectAll } from "../../web/dom.ts";
import type { RedditAddress } from "../addresses.ts";
import type { Conversation, Post } from "../shared/conversation.ts";
import { amount, embedded, isoDate, words } from "../shared/fields.ts";
import {
  linesAt,
  markdownAt,
  named,
  parsed,
  parseFeed,
  picturesIn,
  textAt,
  valueIn,
  withoutContent,
} from "../shared/markup.ts";
import { nestByDepth } from "../shared/replies.ts";
import { type Service, serviceAt } from "../shared/routes.ts";
import { linkedBy, REDDIT, userName } from "./listing.ts";

const ScreenView = z.object({ post: z.object({ url: words, created_timestamp: amount }) });
const PROFILE = /\/user\/([\w-]+)/;
const KIND_PREFIX = /^t\d_/;
const LEADING_SLASH = /^\//;

export async function fromEmbed({ id }: RedditAddress, path: string, context: LoadContext): Promise<Conversation> {
  const { root, url } = parsed(await serviceAt(context.config.reddit.embed_url, context).page(path), context);
  const title = textAt(root, "shreddit-embed-title") ?? textAt(root, "h1");
  const body = bodyAt(root, `[id="t3_${id}-post-rtjson-content"]`);
  const view = embedded(select(root, "shreddit-screenview-data")?.attribs.data, ScreenView)?.post;
  // An unknown id gets a page too, which may have a heading of its own.
  if (!body.markdown && !(title && (view || select(root, "shreddit-embed-title")))) throw withoutContent(url);
  return {
    platform: "reddit",
    title,
    post: {
      ...body,
      ...linkedBy(view?.url),
      author: userName(PROFILE.exec(select(root, 'a[href*="/user/"]')?.attribs.href ?? "")?.[1]),
      published: isoDate((view?.created_timestamp ?? 0) / 1000),
    },
    gaps: ["Comments could not be loaded: only Reddit's embed page answered."],
  };
}

export async function fromPage(site: Service, path: string, context: LoadContext): Promise<Conversation> {
  const { root, url } = parsed(await site.page(path), context);
  const post = select(root, "shreddit-post[post-title]");
  if (!post) throw withoutContent(url);
  const { attribs } = post;
  const comments = selectAll(root, "shreddit-comment").map((comment) => ({
    depth: Number(comment.attribs.depth) || 0,
    post: {
      ...bodyAt(comment, ":scope > [slot=comment]"),
      id: comment.attribs.thingid?.replace(KIND_PREFIX, ""),
      author: userName(comment.attribs.author),
      score: amount.parse(comment.attribs.score),
    },
  }));
  const total = amount.parse(attribs["comment-count"]);
  return {
    platform: "reddit",
    title: attribs["post-title"],
    post: {
      ...bodyAt(post, select(post, "[slot=text-body] .md") ? "[slot=text-body] .md" : "[slot=text-body]"),
      ...linkedBy(attribs["content-href"]),
      author: userName(attribs.author),
      published: isoDate(attribs["created-timestamp"]),
      label: attribs["subreddit-prefixed-name"],
      replies: nestByDepth(comments),
    },
    counts: { score: amount.parse(attribs.score), comments: total },
    gaps: [comments.length < (total ?? 0) && `The page holds ${comments.length} of ${total} comments.`],
    metadata: { subreddit: attribs["subreddit-name"] },
  };
}

export async function fromFeed(site: Service, path: string): Promise<Conversation> {
  const reply = (await site.request(`${path}.rss`)).orThrow();
  const [first, ...comments] = named(parseFeed(reply.text()), "entry");
  if (!first) throw withoutContent(reply.url);
  const content = parseHtml(valueIn(first, "content"));
  const target = linkedBy(select(content, "span > a[href]")?.attribs.href);
  return {
    platform: "reddit",
    title: valueIn(first, "title"),
    post: { ...entryPost(first), media: picturesIn([content], reply.url), ...target, replies: comments.map(entryPost) },
    gaps: ["Only Reddit's feed answered, which gives comments without scores or nesting."],
  };
}

function entryPost(entry: Element): Post {
  return {
    ...bodyAt(parseHtml(valueIn(entry, "content")), ".md"),
    id: valueIn(entry, "id").replace(KIND_PREFIX, ""),
    author: valueIn(entry, "name").replace(LEADING_SLASH, "") || null,
    published: isoDate(valueIn(entry, "published") || valueIn(entry, "updated")),
  };
}

function bodyAt(root: Element, selector: string): Post {
  return { text: linesAt(root, selector), markdown: markdownAt(root, selector, new URL(REDDIT)) };
}
