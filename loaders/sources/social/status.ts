import { escapeUTF8 } from "entities";
import { z } from "zod";
import type { Reply } from "../../../clients/http/reply.ts";
import type { Media } from "../../../model/document.ts";
import { TascaError } from "../../../model/errors.ts";
import { type Element, parseHtml, rawTextOf, removeAll, selectAll, textOf } from "../../web/dom.ts";
import { type Conversation, personName, pollMarkdown, type Post } from "../shared/conversation.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../shared/fields.ts";
import { gone } from "../shared/routes.ts";
import { blocks, cardMarkdown } from "../shared/typed_text.ts";

// Mastodon's status object. Truth Social uses it too, and nests whole posts in it.

const Fields = z.object({
  id: z.string(),
  content: z.string(),
  account: z.object({ acct: z.string(), display_name: words }),
  in_reply_to_id: words,
  spoiler_text: words,
  created_at: moment,
  language: words,
  favourites_count: amount,
  reblogs_count: amount,
  replies_count: amount,
  media_attachments: listOf(z.object({ type: words, url: z.string(), preview_url: words, description: words })),
  poll: maybe(z.object({ options: listOf(z.object({ title: z.string(), votes_count: amount })) })),
  card: maybe(z.object({ url: z.string(), title: words, description: words, image: words })),
  tombstone: maybe(z.object({ reason: words })),
});

export interface Status extends z.output<typeof Fields> {
  reblog?: Status;
  quote?: Status;
  in_reply_to?: Status;
}

export const Status: z.ZodType<Status> = z.lazy(() =>
  Fields.extend({
    reblog: maybe(Status),
    quote: maybe(z.union([Status, z.object({ quoted_status: Status }).transform((quote) => quote.quoted_status)])),
    in_reply_to: maybe(Status),
  })
);

const MEDIA_TYPES: Record<string, Media["type"]> = { video: "video", gifv: "video", audio: "audio" };
const MENTION_OR_TAG = /^[@#]/;
const BLANK_LINES = /\n{3,}/g;
const REDIRECTOR = "https://links.truthsocial.com/";

export function statusIn(reply: Reply): Status {
  const isApiError = !reply.ok && embedded(reply.text(), z.object({ error: z.string() }));
  if (isApiError && reply.status === 404) throw gone("The post was deleted, is not public, or never existed.");
  if (isApiError && reply.status === 401) {
    throw new TascaError("unauthorized", `${reply.url.host} shows posts only after a sign-in.`);
  }
  return reply.orThrow().json(Status);
}

/** A boost is shown as the post that it passes on. */
export function statusConversation(platform: string, status: Status): Conversation {
  const shown = status.reblog ?? status;
  if (shown.tombstone?.reason === "deleted") throw gone("The post was deleted.");
  return {
    platform,
    context: shown.in_reply_to && [statusPost(shown.in_reply_to)],
    post: { ...statusPost(shown), label: status.reblog && `boosted by @${status.account.acct}` },
    counts: { likes: shown.favourites_count, reposts: shown.reblogs_count, comments: shown.replies_count },
    metadata: { language: shown.language, image: shown.media_attachments[0]?.preview_url ?? shown.card?.image },
  };
}

export function statusPost(
  { id, account, spoiler_text, media_attachments, poll, card, quote, ...status }: Status,
): Post {
  if (status.tombstone?.reason === "deleted") return { id, markdown: "*This post was deleted.*" };
  const content = parseHtml(status.content);
  if (quote) removeAll(content, ({ attribs }) => attribs.class === "quote-inline");
  return {
    id,
    author: personName(account.display_name, account.acct),
    published: status.created_at,
    text: blocks(spoiler_text && `Content warning: ${spoiler_text}`, typedText(content)),
    media: media_attachments.map(({ type = "", url, description }) => ({
      type: MEDIA_TYPES[type] ?? "image",
      url,
      alt: description,
    })),
    attachments: [
      poll && pollMarkdown(poll.options.map(({ title, votes_count }) => ({ label: title, votes: votes_count }))),
      card && cardMarkdown(card.url, card.title, card.description),
    ],
    quote: quote && statusPost(quote),
  };
}

/** The post as it was typed, before the server made HTML of it. */
function typedText(content: Element): string {
  for (const anchor of selectAll(content, "a[href]")) {
    const { href } = anchor.attribs;
    const shown = textOf(anchor);
    if (MENTION_OR_TAG.test(shown) || href.startsWith(REDIRECTOR) && URL.canParse(shown)) continue;
    const isAddress = shown.includes(".") && !shown.includes(" ");
    anchor.children = parseHtml(escapeUTF8(isAddress ? href : `${shown} (${href})`)).children;
  }
  return rawTextOf(content).replace(BLANK_LINES, "\n\n").trim();
}
