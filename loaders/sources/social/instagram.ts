import { z } from "zod";
import type { Media } from "../../../model/document.ts";
import { type Load, LoadFailure } from "../../loader.ts";
import { removeAll, select } from "../../web/dom.ts";
import { instagramCode, instagramStoryUser, isInstagramShare } from "../addresses.ts";
import { type Conversation, conversationDocument, personName } from "../shared/conversation.ts";
import { amount, embedded, isoDate, listOf, maybe, moment, shownCount, words } from "../shared/fields.ts";
import { linesAt, parsed, type ParsedPage, textAt, withoutContent } from "../shared/markup.ts";
import { firstAnswer, followShare, required, serviceAt } from "../shared/routes.ts";

const CONTEXT_JSON = /"contextJSON":("[^"\\]*(?:\\.[^"\\]*)*")/;
const SUMMARY =
  /^(?:(?<likes>\S+) likes?, (?<comments>\S+) comments? - )?(?<user>[\w.]+) on (?<day>\w+ \d\d?, \d{4})(?:: "(?<caption>.*?)"?\.?)?$/s;

const Slide = z.object({ display_url: words, video_url: words, accessibility_caption: words });
const Details = Slide.extend({
  owner: maybe(z.object({ username: words })),
  taken_at_timestamp: moment,
  video_view_count: amount,
  edge_media_to_comment: maybe(z.object({ count: amount })),
  edge_media_to_caption: maybe(z.object({ edges: listOf(z.object({ node: z.object({ text: z.string() }) })) })),
  edge_sidecar_to_children: maybe(z.object({ edges: listOf(z.object({ node: Slide })) })),
});
const Context = z.object({ gql_data: z.object({ shortcode_media: Details }) });

export const load: Load = async (url, context) => {
  const storyteller = instagramStoryUser(url);
  if (storyteller) {
    const author = storyteller === "highlights" ? null : `@${storyteller}`;
    throw new LoadFailure("unauthorized", "Instagram shows stories only after a sign-in, so only the link is kept.", {
      known: { platform: "instagram", author, title: author ? `Instagram story by ${author}` : "Instagram highlight" },
    });
  }
  const code = isInstagramShare(url)
    ? await followShare(url, instagramCode, context)
    : required(instagramCode(url), "an Instagram post");
  const site = serviceAt(context.config.instagram.base_url, context);
  // Tasca's own User-Agent matters here: a browser's gets an empty page.
  const conversation = await firstAnswer({
    "Embed page": async () => fromEmbed(parsed(await site.page(`/p/${code}/embed/captioned/`), context)),
    "Post page": async () => fromPreview(parsed(await site.page(`/p/${code}/`), context)),
  }, { platform: "instagram" });
  return conversationDocument(conversation, context.config);
};

function fromEmbed({ root, html, url }: ParsedPage): Conversation {
  if (select(root, ".EmbedBrokenMedia")) {
    throw new LoadFailure(
      "blocked",
      "Instagram says the post is unavailable. It may be private, removed, or withheld from this network.",
      { definite: true },
    );
  }
  const kind = select(root, "[data-media-type]")?.attribs["data-media-type"];
  if (!kind) throw withoutContent(url);
  const details = embedded(embedded(CONTEXT_JSON.exec(html)?.[1], z.string()), Context)?.gql_data.shortcode_media;
  const user = textAt(root, ".CaptionUsername") ?? details?.owner?.username ?? textAt(root, ".UsernameText, .Username");
  const comments = details?.edge_media_to_comment?.count ?? shownCount(textAt(root, ".CaptionComments"));
  removeAll(root, ({ attribs }) => attribs.class === "CaptionUsername" || attribs.class === "CaptionComments");
  const cover = { display_url: select(root, "img.EmbeddedMediaImage")?.attribs.src };
  const slides = details?.edge_sidecar_to_children?.edges.map(({ node }) => node) ?? [details ?? cover];
  return {
    platform: "instagram",
    post: {
      author: personName(null, user),
      published: details?.taken_at_timestamp,
      text: linesAt(root, ".Caption") || details?.edge_media_to_caption?.edges[0]?.node.text,
      media: slides.flatMap(mediaOf),
    },
    counts: {
      likes: shownCount(textAt(root, ".SocialProof")),
      comments,
      views: details?.video_view_count || undefined,
    },
    metadataOnly: kind === "GraphVideo" ? "The speech in the video was not transcribed." : undefined,
  };
}

function mediaOf({ display_url, video_url, accessibility_caption: alt }: Partial<z.output<typeof Slide>>): Media[] {
  const picture: Media[] = display_url ? [{ type: "image", url: display_url, alt }] : [];
  return video_url ? [...picture, { type: "video", url: video_url }] : picture;
}

function fromPreview({ tags, url, metadata }: ParsedPage): Conversation {
  const summary = SUMMARY.exec(tags.get("og:description") ?? "")?.groups;
  if (!summary) throw withoutContent(url);
  return {
    platform: "instagram",
    post: {
      author: `@${summary.user}`,
      published: isoDate(`${summary.day} UTC`)?.slice(0, 10),
      text: summary.caption,
      media: mediaOf({ display_url: metadata.image }),
    },
    counts: { likes: shownCount(summary.likes), comments: shownCount(summary.comments) },
    metadataOnly: "Instagram gave only the link preview: the caption and the first picture.",
  };
}
