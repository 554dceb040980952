import { z } from "zod";
import type { TranscriptCue } from "../../../model/document.ts";
import { parseHtml, selectAll, textOf } from "../../web/dom.ts";
import { words } from "../shared/fields.ts";

export const Track = z.object({ baseUrl: z.string(), languageCode: z.string(), kind: words });
type Track = z.output<typeof Track>;

/** The spoken language, or else a preferred one. Written captions go before automatic ones. */
export function bestTrack(tracks: Track[], preferred: string[]): Track | undefined {
  const automatic = tracks.filter(({ kind }) => kind === "asr");
  const ranked = [...tracks.filter(({ kind }) => kind !== "asr"), ...automatic];
  // Speech recognition runs on what is spoken. A dubbed video has several such tracks, which tell nothing.
  const spoken = automatic.length === 1 ? [automatic[0].languageCode] : [];
  const base = (code: string): string => code.toLowerCase().split("-")[0];
  return [...spoken, ...preferred].flatMap((code) =>
    ranked.filter((track) => base(track.languageCode) === base(code))
  )[0] ?? ranked[0];
}

/** Reads both formats: `<p t>` in milliseconds, and `<text start>` in seconds with its entities escaped twice. */
export function captionCues(xml: string): TranscriptCue[] {
  return selectAll(parseHtml(xml), "timedtext p[t], transcript text[start]").map((cue) =>
    cue.name === "p"
      ? { seconds: Number(cue.attribs.t) / 1000, text: textOf(cue) }
      : { seconds: Number(cue.attribs.start), text: textOf(parseHtml(textOf(cue))) }
  ).filter(({ text }) => text);
}
