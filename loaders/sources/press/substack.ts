import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { Load, LoadContext, Loaded } from "../../loader.ts";
import { parseHtml, removeAll, selectAll, textOf } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { elementToMarkdown } from "../../web/markdown.ts";
import { isOn, substackPost } from "../addresses.ts";
import { knownCounts, withoutBlanks } from "../shared/conversation.ts";
import { amount, embedded, listOf, moment, words } from "../shared/fields.ts";
import { articleDocument, parsed, picturesIn, withoutContent } from "../shared/markup.ts";
import { firstAnswer, required, serviceAt, survivable } from "../shared/routes.ts";
import { blocks, typedToMarkdown } from "../shared/typed_text.ts";

const PRELOADS = /window\._preloads\s*=\s*JSON\.parse\(\s*("[^"\\]*(?:\\.[^"\\]*)*")/;
const WIDGET = /\b(?:subscription-widget|button-wrapper|image-link-expand)/;
/** A paid post's preview has no marker, so it is told by how much of the stated length is there. */
const WHOLE_ENOUGH = 0.9;
const PREVIEW = "This is a preview. The rest of the post is for subscribers.";

const Post = z.object({
  title: z.string(),
  body_html: z.string().nullable(),
  subtitle: words,
  post_date: moment,
  canonical_url: words,
  cover_image: words,
  audience: words,
  wordcount: amount,
  reaction_count: amount,
  comment_count: amount,
  publishedBylines: listOf(z.object({ name: z.string() })),
});
const Wrapped = z.object({ post: Post }).transform(({ post }) => post);

export const load: Load = async (url, context) => {
  const address = required(substackPost(url), "a Substack post");
  const askApi = (): Promise<z.output<typeof Post>> =>
    "id" in address
      ? serviceAt(context.config.substack.base_url, context).json(`/api/v1/posts/by-id/${address.id}`, Wrapped)
      : context.http.json(`${address.origin}/api/v1/posts/${address.slug}`, Post);
  try {
    return await firstAnswer({ API: async () => documentOf(await askApi(), url), Page: () => fromPage(url, context) }, {
      platform: "substack",
    });
  } catch (error) {
    if (survivable(error).code === "rate_limited" || isOn(url, "substack.com")) throw error;
    throw new TascaError("unsupported", `${url.host} does not answer as a Substack publication.`);
  }
};

async function fromPage(url: URL, context: LoadContext): Promise<Loaded> {
  const fetched = await fetchPage(context.http, url);
  const post = embedded(embedded(PRELOADS.exec(fetched.html)?.[1], z.string()), Wrapped);
  if (post?.body_html) return documentOf(post, url);
  const page = parsed(fetched, context);
  const parts = selectAll(page.root, ".available-content");
  if (!parts.length) throw withoutContent(url);
  const article = articleDocument("substack", page, parts);
  const isCut = selectAll(page.root, ".paywall").length > 0;
  return isCut ? { ...article, metadata: { ...article.metadata, partial: PREVIEW } } : article;
}

function documentOf(post: z.output<typeof Post>, url: URL): Loaded {
  const body = parseHtml(post.body_html ?? "");
  const length = textOf(body).split(" ").length;
  removeAll(body, ({ attribs }) => WIDGET.test(attribs.class ?? ""));
  const isPreview = (post.audience ?? "everyone") !== "everyone" &&
    length < (post.wordcount ?? Infinity) * WHOLE_ENOUGH;
  return {
    platform: "substack",
    title: post.title,
    author: post.publishedBylines.map(({ name }) => name).join(", ") || null,
    published: post.post_date,
    markdown: blocks(typedToMarkdown(post.subtitle ?? ""), elementToMarkdown(body, post.canonical_url ?? url)),
    media: picturesIn([body], url),
    metadata: withoutBlanks({
      description: post.subtitle,
      image: post.cover_image,
      canonical_url: post.canonical_url,
      counts: knownCounts({ likes: post.reaction_count, comments: post.comment_count }),
      partial: isPreview ? PREVIEW : undefined,
    }),
  };
}
