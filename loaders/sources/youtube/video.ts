import type { TascaError } from "../../../model/errors.ts";
import { type Load, LoadFailure } from "../../loader.ts";
import { youtubeVideoId } from "../addresses.ts";
import { conversationDocument } from "../shared/conversation.ts";
import { oEmbed } from "../shared/oembed.ts";
import { firstAnswer, Gaps, required, serviceAt, survivable } from "../shared/routes.ts";
import { clock, transcriptMarkdown } from "../shared/transcript.ts";
import { headed, inline, link } from "../shared/typed_text.ts";
import { type ClientName, innertube, type VideoFacts } from "./innertube.ts";
import { askPlayer, playerFacts, type Transcript, transcriptOf } from "./player.ts";
import { chaptersOf, topComments, watchFacts } from "./watch.ts";

export const load: Load = async (url, context) => {
  const id = required(youtubeVideoId(url), "a YouTube video");
  const address = `https://www.youtube.com/watch?v=${id}`;
  const api = innertube(serviceAt(context.config.youtube.base_url, context), context.config.youtube);
  const gaps = new Gaps();
  let facts: VideoFacts = {};
  const learn = (more: VideoFacts = {}): void => {
    facts = { ...more, ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value)) };
  };
  const viaApp = (client: ClientName) => async (): Promise<Transcript | null> => {
    const player = await askPlayer(api, client, id);
    learn(playerFacts(player));
    return transcriptOf(player, context);
  };

  let refusal: TascaError | undefined;
  const transcript = await firstAnswer({ "Android player": viaApp("ANDROID"), "iOS player": viaApp("IOS") })
    .catch((error) => void (refusal = survivable(error)));
  const watch = await gaps.optional("Chapters and comments", api.call("WEB", "next", { videoId: id }));
  learn(watchFacts(watch));
  const comments = await gaps.optional("Comments", topComments(api, watch));
  if (!facts.title) {
    const card = await gaps.optional("The title", oEmbed(api.site, address));
    if (refusal && !card && !comments?.length) throw withNoPageToRead(refusal);
    learn({ title: card?.title, author: card?.author_name, image: card?.thumbnail_url });
  } else if (!facts.published) {
    learn(playerFacts(await gaps.optional("The date", askPlayer(api, "WEB", id)) ?? {}));
  }

  const chapters = chaptersOf(watch, facts.description ?? "");
  const chapterLines = chapters.map(({ seconds, text }) =>
    `- ${link(clock(seconds), `${address}&t=${Math.floor(seconds)}`)} ${inline(text)}`
  );
  const noTranscript = refusal
    ? `The transcript could not be loaded. ${refusal.message}`
    : "The video has no captions.";
  return conversationDocument({
    platform: "youtube",
    url: address,
    title: facts.title ?? `YouTube video ${id}`,
    post: { author: facts.author, published: facts.published, text: facts.description, replies: comments },
    sections: [
      headed("Chapters", chapterLines.join("\n")),
      transcript && headed("Transcript", transcriptMarkdown(transcript.cues, chapters)),
    ],
    counts: { views: facts.views },
    gaps: gaps.notes,
    metadataOnly: transcript ? undefined : noTranscript,
    metadata: {
      image: facts.image ?? `https://i.ytimg.com/vi/${id}/hqdefault.jpg`,
      language: transcript?.language,
      transcript: transcript?.cues,
      duration_seconds: facts.seconds,
    },
  }, context.config);
};

/** The watch page is a shell or a wall, so after a refusal only yt-dlp is worth a turn. */
function withNoPageToRead({ code, message, retryAfterMs }: TascaError): LoadFailure {
  return new LoadFailure(code, message, { retryAfterMs, definite: true, known: { platform: "youtube" } });
}
