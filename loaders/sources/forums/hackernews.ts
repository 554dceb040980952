import { z } from "zod";
import type { Document } from "../../../model/document.ts";
import { TascaError } from "../../../model/errors.ts";
import type { Load, LoadContext } from "../../loader.ts";
import { LoaderError } from "../../loader_error.ts";
import { absoluteUrl, type Element, removeAll, select, selectAll } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { htmlToMarkdown } from "../../web/markdown.ts";
import { hackerNewsId } from "../addresses.ts";
import { conversationDocument, type Post } from "../shared/conversation.ts";
import { amount, isoDate, listOf, moment, shownCount, words } from "../shared/fields.ts";
import { markdownAt, parsed, textAt, withoutContent } from "../shared/markup.ts";
import { nestByDepth, pathTo } from "../shared/replies.ts";
import { firstAnswer, Gaps, required, serviceAt } from "../shared/routes.ts";
import { blocks, headed, inline, link } from "../shared/typed_text.ts";

const SITE = new URL("https://news.ycombinator.com/");

/** A story or a comment, with everything under it. */
interface Item extends Post {
  title?: string;
  url?: string;
  storyId?: number;
  /** How many comments are under it. */
  size?: number;
}

const Item: z.ZodType<Item> = z.lazy(() =>
  z.object({
    id: z.number(),
    author: words,
    title: words,
    url: words,
    text: words,
    points: amount,
    story_id: amount,
    created_at_i: moment,
    children: listOf(Item),
  })
    .transform(({ id, author, title, url, text, points, story_id, created_at_i, children }) => ({
      id: String(id),
      author,
      title,
      url,
      storyId: story_id,
      score: points,
      published: created_at_i,
      markdown: htmlToMarkdown(text ?? "", SITE),
      size: children.reduce((size, child) => size + 1 + (child.size ?? 0), 0),
      // The API lists comments oldest first and without scores, so the size of a discussion stands in for rank.
      replies: children.filter(({ markdown, size }) => markdown || size).sort((a, b) => (b.size ?? 0) - (a.size ?? 0)),
    }))
);

export const load: Load = async (url, context) => {
  const id = required(hackerNewsId(url), "a Hacker News item");
  const api = serviceAt(context.config.hackernews.base_url, context);
  const item = await firstAnswer({
    API: () => api.json(`/api/v1/items/${id}`, Item),
    Page: () => fromPage(new URL(`item?id=${id}`, SITE), context),
  }, { platform: "hackernews" });
  const gaps = new Gaps();
  const story = !item.title && item.storyId
    ? await gaps.optional("The story", api.json(`/api/v1/items/${item.storyId}`, Item))
    : undefined;
  const target = URL.parse(absoluteUrl(item.url, SITE) ?? "");
  const article = target && target.host !== SITE.host
    ? await gaps.optional("The linked article", loadArticle(target, context))
    : undefined;
  return conversationDocument({
    platform: "hackernews",
    title: item.title ?? `${item.author ?? "A comment"} on ${story?.title ?? "Hacker News"}`,
    context: story && [withLink(story), ...pathTo(id, story.replies).slice(0, -1)],
    post: withLink(item),
    continuation: article && [articlePost(article)],
    counts: { points: item.score, comments: item.size },
    gaps: [...gaps.notes, article?.metadata.partial && `The linked article is incomplete: ${article.metadata.partial}`],
    metadata: { image: article?.metadata.image, linked_url: target?.href },
  }, context.config);
};

/** Of the chain's attempts only the first is told, since this is a side note to the story. */
function loadArticle(url: URL, context: LoadContext): Promise<Document> {
  return context.loadLinked(url).catch((error) => {
    throw error instanceof LoaderError ? new TascaError(error.code, error.attempts[0].reason ?? error.message) : error;
  });
}

function withLink(item: Item): Post {
  const url = absoluteUrl(item.url, SITE);
  return { ...item, markdown: blocks(url && link(url, url), item.markdown) };
}

function articlePost({ title, author, published, markdown }: Document): Post {
  return { author, published, markdown: headed(inline(title || "The linked article"), markdown) };
}

async function fromPage(url: URL, context: LoadContext): Promise<Item> {
  const { root } = parsed(await fetchPage(context.http, url), context);
  const top = select(root, ".fatitem");
  if (!top) throw withoutContent(url);
  removeAll(root, ({ attribs }) => attribs.class === "reply");
  const comments = selectAll(root, "tr.comtr").map((row) => ({
    post: rowPost(row),
    depth: Number(select(row, ".ind")?.attribs.indent) || 0,
  }));
  return {
    ...rowPost(top),
    title: textAt(top, ".titleline > a"),
    // A story without a link has its title link to itself.
    url: select(top, '.titleline > a[href^="http"]')?.attribs.href,
    score: shownCount(textAt(top, ".score")),
    size: comments.length,
    replies: nestByDepth(comments),
  };
}

function rowPost(row: Element): Post {
  // The tooltip is a UTC time with no zone, then the same in Unix seconds.
  const time = select(row, ".age")?.attribs.title?.split(" ")[0];
  return {
    author: textAt(row, ".hnuser"),
    published: time && isoDate(`${time}Z`),
    markdown: markdownAt(row, ".commtext, .toptext", SITE),
  };
}
