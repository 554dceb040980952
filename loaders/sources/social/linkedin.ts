import { z } from "zod";
import type { Load, LoadContext, Loaded } from "../../loader.ts";
import { selectAll } from "../../web/dom.ts";
import { typesOf, valuesOf } from "../../web/json_ld.ts";
import { isLinkedinArticle, linkedinUrn } from "../addresses.ts";
import { conversationDocument, type Post } from "../shared/conversation.ts";
import { amount, listOf, maybe, moment, words } from "../shared/fields.ts";
import { articleDocument, linesAt, parsed, type ParsedPage, textAt, withoutContent } from "../shared/markup.ts";
import { firstAnswer, required, serviceAt } from "../shared/routes.ts";

const POST_TYPES = ["SocialMediaPosting", "DiscussionForumPosting", "VideoObject"];
const ARTICLE_PARTS = ".article-main__content, [data-test-id=publishing-image-block]";
const EMBED_TEXT = "[data-test-id$=__commentary], .attributed-text-segment-list__content";

const Person = maybe(z.object({ name: z.string() }).transform(({ name }) => name));
const Counter = z.object({ interactionType: z.string(), userInteractionCount: amount });
const Posting = z.object({
  articleBody: words,
  text: words,
  description: words,
  author: Person,
  creator: Person,
  datePublished: moment,
  commentCount: amount,
  interactionStatistic: listOf(Counter),
  comment: listOf(z.object({ text: z.string(), author: Person, creator: Person, datePublished: moment })),
});

export const load: Load = (url, context) => {
  const urn = linkedinUrn(url);
  required(urn ?? isLinkedinArticle(url), "a LinkedIn post or article");
  const site = serviceAt(context.config.linkedin.base_url, context);
  const page = site.page(url.pathname).then((fetched) => parsed(fetched, context));
  return firstAnswer({
    Page: async () => urn ? fromPosting(await page, context) : fromArticle(await page),
    ...urn &&
      { "Embed page": async () => fromEmbed(parsed(await site.page(`/embed/feed/update/${urn}`), context), context) },
    "Link preview": async () => fromPreview(await page, context),
  }, { platform: "linkedin" });
};

function fromPosting({ jsonLd, url, metadata }: ParsedPage, { config }: LoadContext): Loaded {
  const thing = jsonLd.find((candidate) => typesOf(candidate).some((type) => POST_TYPES.includes(type)));
  if (!thing) throw withoutContent(url);
  const posting = Posting.parse(thing);
  const postOf = (writing: (typeof posting.comment)[number]): Post => ({
    author: writing.author ?? writing.creator,
    published: writing.datePublished,
    text: writing.text,
  });
  return conversationDocument({
    platform: "linkedin",
    post: {
      ...postOf({ ...posting, text: posting.articleBody ?? posting.text ?? posting.description ?? "" }),
      media: valuesOf(thing.image, "url").map((address) => ({ type: "image", url: address })),
      replies: posting.comment.map(postOf),
    },
    counts: {
      likes: posting.interactionStatistic.find(({ interactionType }) => interactionType.endsWith("LikeAction"))
        ?.userInteractionCount,
      comments: posting.commentCount,
    },
    metadata: { image: metadata.image },
  }, config);
}

function fromArticle(page: ParsedPage): Loaded {
  const parts = selectAll(page.root, ARTICLE_PARTS);
  if (!parts.length) throw withoutContent(page.url);
  return { ...articleDocument("linkedin", page, parts), title: textAt(page.root, "h1") ?? page.title ?? "" };
}

function fromEmbed({ root, url, metadata }: ParsedPage, { config }: LoadContext): Loaded {
  const text = linesAt(root, EMBED_TEXT);
  if (!text) throw withoutContent(url);
  return conversationDocument({
    platform: "linkedin",
    post: { author: textAt(root, "a[data-tracking-control-name$=actor-name]"), text },
    gaps: ["Only the embed page answered, so the date and the comments are missing."],
    metadata: { image: metadata.image },
  }, config);
}

function fromPreview({ title, tags, url, metadata }: ParsedPage, { config }: LoadContext): Loaded {
  // The sign-in page has a preview of its own, which names no post.
  const described = URL.parse(metadata.canonical_url ?? "");
  const text = tags.get("og:description");
  if (!text || !described || !(linkedinUrn(described) || isLinkedinArticle(described))) throw withoutContent(url);
  const metadataOnly = "LinkedIn gave only the link preview.";
  return conversationDocument({
    platform: "linkedin",
    title,
    post: { text },
    metadataOnly,
    metadata: { image: metadata.image },
  }, config);
}
