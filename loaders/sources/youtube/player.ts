import { z } from "zod";
import type { TranscriptCue } from "../../../model/document.ts";
import { TascaError } from "../../../model/errors.ts";
import type { LoadContext } from "../../loader.ts";
import { amount, listOf, maybe, moment, words } from "../shared/fields.ts";
import { gone } from "../shared/routes.ts";
import { bestTrack, captionCues, Track } from "./captions.ts";
import type { ClientName, Innertube, VideoFacts } from "./innertube.ts";

const BOT_CHECK = /not a bot/i;
const PRIVATE = /private/i;

const Player = z.object({
  playabilityStatus: maybe(z.object({ status: z.string(), reason: words })),
  videoDetails: maybe(z.object({
    title: z.string(),
    author: words,
    shortDescription: words,
    lengthSeconds: amount,
    viewCount: amount,
    thumbnail: maybe(z.object({ thumbnails: listOf(z.object({ url: z.string() })) })),
  })),
  captions: maybe(z.object({ playerCaptionsTracklistRenderer: z.object({ captionTracks: listOf(Track) }) })),
  microformat: maybe(z.object({ playerMicroformatRenderer: z.object({ publishDate: moment }) })),
}).partial().catch({});
type Player = z.output<typeof Player>;

export async function askPlayer(api: Innertube, client: ClientName, videoId: string): Promise<Player> {
  return Player.parse(await api.call(client, "player", { videoId }));
}

/** A video that will not play may still be described. */
export function playerFacts({ videoDetails: video, microformat }: Player): VideoFacts {
  return {
    title: video?.title,
    author: video?.author,
    description: video?.shortDescription,
    published: microformat?.playerMicroformatRenderer.publishDate,
    views: video?.viewCount,
    seconds: video?.lengthSeconds,
    image: video?.thumbnail?.thumbnails.at(-1)?.url,
  };
}

export interface Transcript {
  language: string;
  cues: TranscriptCue[];
}

/** Null when the video has no captions. Throws when YouTube holds them or the video back. */
export async function transcriptOf(player: Player, { http, config }: LoadContext): Promise<Transcript | null> {
  checkPlayable(player);
  const track = bestTrack(
    player.captions?.playerCaptionsTracklistRenderer.captionTracks ?? [],
    config.youtube.languages,
  );
  if (!track) return null;
  const reply = await http.allowing(config.youtube.base_url).request(track.baseUrl);
  const cues = reply.ok ? captionCues(reply.text()) : [];
  if (!cues.length) throw new TascaError("blocked", `YouTube lists captions but sent none (HTTP ${reply.status}).`);
  return { language: track.languageCode, cues };
}

function checkPlayable({ playabilityStatus, videoDetails }: Player): void {
  const { status = "OK", reason = "no reason given" } = playabilityStatus ?? {};
  if (status === "OK" && videoDetails) return;
  if (status === "OK") throw new TascaError("bad_reply", "YouTube's reply describes no video.");
  if (status === "ERROR") throw gone(`The video is gone (${reason}).`);
  if (BOT_CHECK.test(reason)) throw new TascaError("blocked", "YouTube answered with a bot check.");
  if (PRIVATE.test(reason)) throw new TascaError("unauthorized", "The video is private.");
  throw new TascaError("blocked", `YouTube will not play the video (${reason}).`);
}
