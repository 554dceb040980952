import { decodeHTMLStrict } from "entities";
import { z } from "zod";
import type { Media } from "../../../model/document.ts";
import { absoluteUrl } from "../../web/dom.ts";
import { redditPost } from "../addresses.ts";
import type { Conversation, Post } from "../shared/conversation.ts";
import { amount, flag, listOf, maybe, moment, words } from "../shared/fields.ts";
import { bestFirst } from "../shared/replies.ts";
import { link } from "../shared/typed_text.ts";
import { standaloneMarkdown } from "../shared/written_markdown.ts";

// Reddit's own objects, which the archive uses too.

export const REDDIT = "https://www.reddit.com";
const PICTURE = /\.(?:jpe?g|png|gif|webp)(?:\?|$)/i;
const TAKEN_DOWN = /^\[(?:removed|deleted)\]$/;

/** The archive keeps titles and addresses as Reddit sent them, with `&` escaped. */
const unescaped = z.string().transform((text) => decodeHTMLStrict(text));

const Shared = z.object({
  title: unescaped,
  selftext: words,
  author: words,
  subreddit: words,
  permalink: words,
  url: maybe(unescaped),
  score: amount,
  num_comments: amount,
  created_utc: moment,
  over_18: flag,
  gallery_data: maybe(z.object({ items: listOf(z.object({ media_id: z.string(), caption: words })) })),
  media_metadata: maybe(z.record(z.string(), maybe(z.object({ s: z.object({ u: unescaped }) })))),
  secure_media: maybe(z.object({ reddit_video: z.object({ fallback_url: unescaped }) })),
  preview: maybe(z.object({ images: listOf(z.object({ source: z.object({ url: unescaped }) })) })),
});
export const Submission = Shared.extend({ crosspost_parent_list: listOf(Shared) });

/** A stub for comments that were left out has no `body`, and so does not fit. */
export const Comments: z.ZodType<Post[]> = z.lazy(() =>
  listOf(
    z.object({
      data: z.object({
        id: words,
        body: z.string(),
        author: words,
        score: amount,
        created_utc: moment,
        replies: maybe(listing(Comments)),
      }),
    }).transform(({ data }): Post => ({
      ...writing(data.body),
      id: data.id,
      author: userName(data.author),
      published: data.created_utc,
      score: data.score,
      replies: data.replies,
    })),
  ).transform(bestFirst)
);

export const Thread = z.tuple([listing(z.tuple([z.object({ data: Submission })])), maybe(listing(Comments))])
  .transform(([[{ data }], comments]) => submissionConversation(data, comments ?? [], []));

function listing<Children>(children: z.ZodType<Children>): z.ZodType<Children> {
  return z.object({ data: z.object({ children }) }).transform(({ data }) => data.children);
}

export function submissionConversation(
  submission: z.output<typeof Submission>,
  replies: Post[],
  gaps: string[],
): Conversation {
  const [original] = submission.crosspost_parent_list;
  const loaded = countOf(replies);
  const total = submission.num_comments ?? 0;
  return {
    platform: "reddit",
    url: absoluteUrl(submission.permalink, REDDIT) ?? undefined,
    title: submission.title,
    post: { ...postOf(submission), quote: original && postOf(original), replies },
    counts: { score: submission.score, comments: submission.num_comments },
    gaps: [
      ...gaps,
      TAKEN_DOWN.test(submission.selftext ?? "") && "The post's text was taken down.",
      !gaps.length && loaded < total && `Reddit counts ${total} comments, of which ${loaded} were given.`,
    ],
    metadata: {
      subreddit: submission.subreddit,
      nsfw: submission.over_18 || undefined,
      image: submission.preview?.images[0]?.source.url,
    },
  };
}

function postOf(submission: z.output<typeof Shared>): Post {
  const gallery = (submission.gallery_data?.items ?? []).flatMap(({ media_id, caption }): Media[] => {
    const url = submission.media_metadata?.[media_id]?.s.u;
    return url ? [{ type: "image", url, alt: caption }] : [];
  });
  const video = submission.secure_media?.reddit_video.fallback_url;
  return {
    ...writing(submission.selftext ?? ""),
    ...video
      ? { media: [{ type: "video", url: video }] }
      : gallery.length
      ? { media: gallery }
      : linkedBy(submission.url),
    author: userName(submission.author),
    published: submission.created_utc,
    label: submission.subreddit && `r/${submission.subreddit}`,
  };
}

/** What a post points to. A text post points to itself. */
export function linkedBy(address: string | undefined): Pick<Post, "media" | "attachments"> {
  const url = absoluteUrl(address, REDDIT);
  if (!url || redditPost(new URL(url))) return {};
  return PICTURE.test(url) ? { media: [{ type: "image", url }] } : { attachments: [link(url, url)] };
}

export function userName(name: string | undefined): string | undefined {
  return name && !TAKEN_DOWN.test(name) ? `u/${name}` : name;
}

function writing(text: string): Post {
  return { text, markdown: standaloneMarkdown(text, { links: REDDIT, breaks: true }) };
}

function countOf(posts: Post[] = []): number {
  return posts.reduce((count, { replies }) => count + 1 + countOf(replies), 0);
}
