import { decodeHTML } from "entities";
import type { TranscriptCue } from "../../model/document.ts";

const TIMING = /^\[?(?:(\d{1,3}):)?(\d{1,2}):(\d{2})[.,](\d{3}) --> [\d:.,]+(?:\](.*))?/;
const TAG = /<[^<>]{0,200}>|\{\\[^{}]{0,50}\}/g;
const LINE_BREAK = /\r?\n/;

/** Reads WebVTT, SubRip, the `[start --> end] words` lines that Whisper prints, or text with no times at all. */
export function subtitleCues(subtitles: string): TranscriptCue[] {
  const lines = subtitles.split(LINE_BREAK);
  const isTimed = subtitles.includes("WEBVTT") || lines.some((line) => TIMING.test(line));
  const cues: TranscriptCue[] = [];
  let seconds = isTimed ? undefined : 0;
  for (const line of lines) {
    const timing = TIMING.exec(line);
    if (timing) {
      const [hours, minutes, whole, thousandths] = timing.slice(1, 5).map((part) => Number(part ?? 0));
      seconds = hours * 3600 + minutes * 60 + whole + thousandths / 1000;
    } else if (isTimed && line === "") seconds = undefined;
    const text = decodeHTML((timing ? timing[5] ?? "" : line).replace(TAG, "")).trim();
    // Automatic captions scroll, so each cue starts with the last line of the one before.
    if (seconds !== undefined && text && text !== cues.at(-1)?.text) cues.push({ seconds, text });
  }
  return cues;
}
