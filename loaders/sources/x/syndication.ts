import { decodeHTMLStrict } from "entities";
import { z } from "zod";
import type { Media } from "../../../model/document.ts";
import { type Conversation, personName, type Post } from "../shared/conversation.ts";
import { amount, listOf, maybe, moment, words } from "../shared/fields.ts";
import { gone, type Service } from "../shared/routes.ts";

const ZEROS_AND_POINT = /[0.]/g;

const Attachment = z.object({
  media_url_https: z.string(),
  ext_alt_text: words,
  video_info: maybe(z.object({ variants: listOf(z.object({ url: z.string(), bitrate: z.number() })) })),
});
const Quotable = z.object({
  text: z.string(),
  lang: words,
  created_at: moment,
  user: maybe(z.object({ name: words, screen_name: words })),
  favorite_count: amount,
  conversation_count: amount,
  entities: maybe(z.object({
    urls: listOf(z.object({ url: z.string(), expanded_url: z.string() })),
    media: listOf(z.object({ url: z.string() })),
  })),
  mediaDetails: listOf(Attachment),
  note_tweet: maybe(z.object({})),
});
const Tweet = Quotable.extend({ quoted_tweet: maybe(Quotable), parent: maybe(Quotable) });

export async function fromSyndication(service: Service, id: string): Promise<Conversation> {
  const token = (Number(id) / 1e15 * Math.PI).toString(36).replace(ZEROS_AND_POINT, "");
  const tweet = await service.json(`/tweet-result?id=${id}&lang=en&token=${token}`, maybe(Tweet));
  if (!tweet) throw gone("The post was deleted or is withheld.");
  return {
    platform: "twitter",
    context: tweet.parent && [postOf(tweet.parent)],
    post: { ...postOf(tweet), quote: tweet.quoted_tweet && postOf(tweet.quoted_tweet) },
    counts: { likes: tweet.favorite_count, comments: tweet.conversation_count },
    gaps: [
      "The thread could not be loaded, so this is the one post.",
      tweet.note_tweet && "It is a long post, and X gives only its start.",
    ],
    metadata: { language: tweet.lang, image: tweet.mediaDetails[0]?.media_url_https },
  };
}

function postOf(tweet: z.output<typeof Quotable>): Post {
  let text = decodeHTMLStrict(tweet.text);
  for (const { url, expanded_url } of tweet.entities?.urls ?? []) text = text.replaceAll(url, () => expanded_url);
  for (const { url } of tweet.entities?.media ?? []) text = text.replaceAll(url, "");
  return {
    author: personName(tweet.user?.name, tweet.user?.screen_name),
    published: tweet.created_at,
    text,
    media: tweet.mediaDetails.map(mediaOf),
  };
}

function mediaOf({ media_url_https, ext_alt_text: alt, video_info }: z.output<typeof Attachment>): Media {
  const best = video_info?.variants.toSorted((a, b) => b.bitrate - a.bitrate)[0];
  return best ? { type: "video", url: best.url, alt } : { type: "image", url: media_url_https, alt };
}
