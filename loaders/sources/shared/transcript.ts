import type { TranscriptCue } from "../../../model/document.ts";
import { blocks, inline } from "./typed_text.ts";

const PARAGRAPH_SECONDS = 45;

export function clock(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, seconds / 60 % 60, seconds % 60].map(Math.floor);
  const two = (part: number): string => String(part).padStart(2, "0");
  return hours ? `${hours}:${two(minutes)}:${two(rest)}` : `${minutes}:${two(rest)}`;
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
