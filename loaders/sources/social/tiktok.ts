import { z } from "zod";
import type { Media, TranscriptCue } from "../../../model/document.ts";
import { TascaError } from "../../../model/errors.ts";
import { type Load, type LoadContext, LoadFailure } from "../../loader.ts";
import { subtitleCues } from "../../media/cues.ts";
import { isTiktokShare, tiktokPost } from "../addresses.ts";
import { type Conversation, conversationDocument, personName } from "../shared/conversation.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../shared/fields.ts";
import { linesAt, parsed, withoutContent } from "../shared/markup.ts";
import { oEmbed } from "../shared/oembed.ts";
import { firstAnswer, followShare, Gaps, required, type Service, serviceAt } from "../shared/routes.ts";
import { transcriptMarkdown } from "../shared/transcript.ts";
import { blocks, headed, typedToMarkdown } from "../shared/typed_text.ts";

const PRIVATE_CODES = [10216, 10222];

const Subtitles = z.object({ Url: z.string(), Format: z.literal("webvtt"), Source: words });
const Item = z.object({
  desc: z.string(),
  author: maybe(z.object({ uniqueId: words, nickname: words })),
  createTime: moment,
  stats: maybe(z.object({ diggCount: amount, commentCount: amount, shareCount: amount, playCount: amount })),
  video: maybe(z.object({ cover: words, playAddr: words, subtitleInfos: listOf(Subtitles) })),
  imagePost: maybe(
    z.object({
      title: words,
      images: listOf(z.object({ imageURL: z.object({ urlList: z.array(z.string()).min(1) }) })),
    }),
  ),
  stickersOnItem: listOf(z.object({ stickerText: listOf(z.string()) })),
});
const PageData = z.object({
  __DEFAULT_SCOPE__: z.object({
    "webapp.video-detail": z.object({ statusCode: amount, itemInfo: maybe(z.object({ itemStruct: Item })) }),
  }),
});

export const load: Load = async (url, context) => {
  const { user, kind, id } = isTiktokShare(url)
    ? await followShare(url, tiktokPost, context)
    : required(tiktokPost(url), "a TikTok post");
  const site = serviceAt(context.config.tiktok.base_url, context);
  // oEmbed refuses `/photo/`, and the page of that form may leave the data out.
  const path = `/@${user || "i"}/video/${id}`;
  const conversation = await firstAnswer<Conversation>({
    Page: () => fromPage(site, path, context),
    ...kind === "photo" && { "Photo page": () => fromPage(site, path.replace("/video/", "/photo/"), context) },
    oEmbed: async () => {
      const card = await oEmbed(site, `https://www.tiktok.com${path}`);
      return {
        platform: "tiktok",
        post: { author: card.author_name, text: card.title },
        metadataOnly: "TikTok gave only the caption.",
        metadata: { image: card.thumbnail_url },
      };
    },
  }, { platform: "tiktok" });
  return conversationDocument(conversation, context.config);
};

async function fromPage(site: Service, path: string, context: LoadContext): Promise<Conversation> {
  const headers = { "user-agent": context.config.sources.browser_user_agent };
  const { root, url } = parsed(await site.page(path, { headers }), context);
  const detail = embedded(linesAt(root, "script#__UNIVERSAL_DATA_FOR_REHYDRATION__"), PageData)
    ?.__DEFAULT_SCOPE__["webapp.video-detail"];
  if (detail?.statusCode) {
    if (PRIVATE_CODES.includes(detail.statusCode)) throw new TascaError("unauthorized", "The post is private.");
    throw new LoadFailure(
      "not_found",
      `TikTok says the post is missing, or hides it from this network (code ${detail.statusCode}).`,
      { definite: true },
    );
  }
  if (!detail?.itemInfo) throw withoutContent(url);
  const { desc, author, createTime, stats, video, imagePost, stickersOnItem } = detail.itemInfo.itemStruct;
  const gaps = new Gaps();
  // `MT` marks a machine translation.
  const track = video?.subtitleInfos.find(({ Source }) => Source !== "MT") ?? video?.subtitleInfos[0];
  const cuesAt = async (address: string): Promise<TranscriptCue[]> =>
    subtitleCues((await context.http.request(address, { headers })).orThrow().text());
  const cues = track && await gaps.optional("The subtitles", cuesAt(track.Url)) || [];
  const slides = imagePost?.images.map(({ imageURL }): Media => ({ type: "image", url: imageURL.urlList[0] }));
  return {
    platform: "tiktok",
    title: imagePost?.title,
    post: {
      author: personName(author?.nickname, author?.uniqueId),
      published: createTime,
      text: desc,
      media: slides ?? (video?.playAddr ? [{ type: "video", url: video.playAddr }] : []),
    },
    sections: [
      headed("On screen", typedToMarkdown(blocks(...stickersOnItem.flatMap(({ stickerText }) => stickerText)))),
      headed("Transcript", transcriptMarkdown(cues)),
    ],
    counts: {
      likes: stats?.diggCount,
      comments: stats?.commentCount,
      shares: stats?.shareCount,
      views: stats?.playCount,
    },
    gaps: gaps.notes,
    metadataOnly: cues.length || imagePost ? undefined : "The speech in the video was not transcribed.",
    metadata: { image: video?.cover, transcript: cues },
  };
}
