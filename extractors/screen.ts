import type { Layout, Line } from "../model/reading.ts";
import { type Byline, bylinesOf, signedLines } from "./chrome/bylines.ts";
import { counters, statusBar } from "./chrome/furniture.ts";
import { isChromeWording, platformOf } from "./chrome/wording.ts";
import { dropWords } from "./geometry.ts";

/** A layout whose `lines` are only the content: what the app drew around it is taken out. */
export interface Screen extends Layout {
  /** Every line, as it was read. */
  all: Line[];
  /** The handle of whoever posted it, without `@`. */
  account: string | null;
  /** `instagram`, `tiktok`, `threads`, `x`, `reddit` or `browser`, when the wording gives the app away. */
  platform: string | null;
}

/** Text copied from an app is about a screen long. Anything longer is a document, and has no bylines to look for. */
const MOST_COPIED_LINES = 300;
const TRAILING_DOTS = /\.{1,3}$/;

export function screenOf(layout: Layout): Screen {
  const { lines: all, typed = false } = layout;
  const platform = typed && all.length > MOST_COPIED_LINES ? null : platformOf(all.map(({ text }) => text));
  // Typed text that holds an app's wording was copied from that app, buttons and all.
  const authored = typed && !platform;
  const worded = all.filter(({ text }) => !isChromeWording(text, authored));
  if (authored) return { ...layout, lines: worded, all, account: null, platform };

  const bylines = bylinesOf(all, platform);
  const dropped = new Set([...typed ? [] : statusBar(layout), ...bylines.map(({ line }) => line)]);
  const content = worded.filter((line) => !dropped.has(line));
  const counts = new Set(typed ? [] : counters({ ...layout, lines: content }, platform));
  const signed = signedLines(content, bylines, all);
  const captions = new Set(signed.map(({ line }) => line));
  const lines = content.filter((line) => !counts.has(line))
    .flatMap((line) => (captions.has(line) ? dropWords(line, 1) ?? [] : line));
  return { ...layout, lines, all, account: accountOf([...bylines, ...signed]), platform };
}

/** No handle ends in a dot: that is a misread underscore or an ellipsis, and the caption may have it right. */
function accountOf(bylines: Byline[]): string | null {
  const handles = bylines.flatMap(({ handle }) => handle ?? []);
  const stem = handles[0]?.replace(TRAILING_DOTS, "");
  return handles.find((handle) => handle.startsWith(stem) && !handle.endsWith(".")) ?? stem ?? null;
}
