import type { TranscriptCue } from "../../../model/document.ts";
import { parseHtml, textOf } from "../../web/dom.ts";
import { blocks, inline } from "./typed_text.ts";

const PARAGRAPH_SECONDS = 45;
const VTT_CUE = /^((?:\d+:)?\d\d:\d\d\.\d+) --> .*\n((?:.+\n?)+)/gm;

export function clock(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, seconds / 60 % 60, seconds % 60].map(Math.floor);
  const two = (part: number): string => String(part).padStart(2, "0");
  return hours ? `${hours}:${two(minutes)}:${two(rest)}` : `${minutes}:${two(rest)}`;
}

export function secondsOf(clock: string): number {
  return clock.split(":").reduce((total, part) => total * 60 + Number(part), 0);
}

export function vttCues(vtt: string): TranscriptCue[] {
  return Array.from(
    vtt.replaceAll("\r", "").matchAll(VTT_CUE),
    ([, start, text]) => ({ seconds: secondsOf(start), text: textOf(parseHtml(text)) }),
  );
}

export function transcriptMarkdown(cues: TranscriptCue[], chapters: TranscriptCue[] = []): string {
  const parts: string[] = [];
  let chapter: TranscriptCue | undefined;
  let start = -Infinity;
  for (const { seconds, text } of cues) {
    const current = chapters.findLast((candidate) => candidate.seconds <= seconds);
    if (current && current !== chapter) parts.push(`### ${inline(current.text)}`);
    if (current !== chapter || seconds - start >= PARAGRAPH_SECONDS) parts.push(`**${clock(start = seconds)}**`);
    parts[parts.length - 1] += ` ${inline(text)}`;
    chapter = current;
  }
  return blocks(...parts);
}
