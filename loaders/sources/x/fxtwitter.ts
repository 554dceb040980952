import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { type Conversation, personName, pollMarkdown, type Post } from "../shared/conversation.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../shared/fields.ts";
import { gone, type Service } from "../shared/routes.ts";
import { blocks, codeBlock, typedToMarkdown } from "../shared/typed_text.ts";

const Tombstone = z.object({ type: z.literal("tombstone"), reason: words });
const ArticleBlock = z.object({ type: words, text: z.string() });
const Quotable = z.object({
  id: words,
  url: words,
  text: z.string(),
  lang: words,
  author: maybe(z.object({ name: words, screen_name: words })),
  created_timestamp: moment,
  likes: amount,
  reposts: amount,
  retweets: amount,
  replies: amount,
  views: amount,
  media: maybe(
    z.object({ all: listOf(z.object({ type: words, url: z.string(), thumbnail_url: words, altText: words })) }),
  ),
  poll: maybe(z.object({ choices: listOf(z.object({ label: z.string(), count: amount })) })),
  community_note: maybe(z.object({ text: z.string() })),
  replying_to: maybe(z.union([z.string(), z.object({ screen_name: z.string() }).transform((to) => to.screen_name)])),
  article: maybe(z.object({ title: words, content: maybe(z.object({ blocks: listOf(ArticleBlock) })) })),
});
const Status = Quotable.extend({ quote: maybe(z.union([Tombstone, Quotable])) });
const Entry = z.union([Tombstone, Status]);
const Answer = z.object({ code: amount, status: maybe(Entry), tweet: maybe(Entry), thread: listOf(Entry) });

/** Articles are Draft.js documents. */
const BLOCK_PREFIXES: Record<string, string> = {
  "header-one": "## ",
  "header-two": "### ",
  "unordered-list-item": "- ",
  "ordered-list-item": "1. ",
  "blockquote": "> ",
};

/** Reads either version of the API. Only the second gives the thread. */
export async function fromFxTwitter(api: Service, path: string): Promise<Conversation> {
  const reply = await api.request(path);
  const code = embedded(reply.text(), Answer.pick({ code: true }))?.code;
  if (code === 401) throw new TascaError("unauthorized", "The account is private, so its posts need a sign-in.");
  if (code === 404) throw gone("The post was deleted or never existed.");
  if (code && code >= 500) throw new TascaError("unavailable", "FxTwitter could not reach X.");
  const answer = reply.orThrow().json(Answer);
  const status = answer.status ?? answer.tweet;
  if (!status) throw new TascaError("bad_reply", "FxTwitter sent no post.");
  if (!("text" in status)) throw gone(`The post is unavailable (${status.reason ?? "no reason given"}).`);
  const thread = answer.thread.length ? answer.thread : [status];
  // A reply to someone else comes with their posts first.
  const start = Math.max(
    0,
    thread.findIndex((entry) => "text" in entry && entry.author?.screen_name === status.author?.screen_name),
  );
  const [post, ...continuation] = thread.slice(start).map(postOf);
  return {
    platform: "twitter",
    url: status.url,
    title: status.article?.title,
    context: thread.slice(0, start).map(postOf),
    post,
    continuation,
    counts: {
      likes: status.likes,
      reposts: status.reposts ?? status.retweets,
      comments: status.replies,
      views: status.views,
    },
    gaps: [!answer.status && "The thread could not be loaded, so this is the one post."],
    metadata: { language: status.lang, image: status.media?.all[0]?.thumbnail_url },
  };
}

function postOf(entry: z.output<typeof Tombstone | typeof Quotable | typeof Status>): Post {
  if (!("text" in entry)) return { markdown: "*This post is unavailable.*" };
  return {
    author: personName(entry.author?.name, entry.author?.screen_name),
    published: entry.created_timestamp,
    label: entry.replying_to && entry.replying_to !== entry.author?.screen_name
      ? `replying to @${entry.replying_to}`
      : undefined,
    text: entry.text,
    media: entry.media?.all.map(({ type, url, altText }) => ({
      type: type === "photo" ? "image" : "video",
      url,
      alt: altText,
    })),
    attachments: [
      blocks(...entry.article?.content?.blocks.map(articleBlock) ?? []),
      entry.poll && pollMarkdown(entry.poll.choices.map(({ label, count }) => ({ label, votes: count }))),
      entry.community_note && `**Community note:** ${typedToMarkdown(entry.community_note.text)}`,
    ],
    quote: "quote" in entry && entry.quote ? postOf(entry.quote) : undefined,
  };
}

function articleBlock({ type = "", text }: z.output<typeof ArticleBlock>): string {
  if (!text.trim()) return "";
  return type === "code-block" ? codeBlock(text) : (BLOCK_PREFIXES[type] ?? "") + typedToMarkdown(text);
}
