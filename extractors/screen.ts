import type { Layout, Line } from "../model/reading.ts";
import { bylinesOf, signedLines } from "./chrome/bylines.ts";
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

export function screenOf(layout: Layout): Screen {
  const all = layout.lines;
  const content = all.filter(({ text }) => !isChromeWording(text, layout.typed ?? false));
  if (layout.typed) return { ...layout, lines: content, all, account: null, platform: null };

  const platform = platformOf(all.map(({ text }) => text));
  const bylines = bylinesOf(all, platform);
  const signed = signedLines(content, bylines);
  const dropped = new Set([...statusBar(layout), ...counters(layout, platform), ...bylines.map(({ line }) => line)]);
  const captions = new Set(signed.map(({ line }) => line));
  const lines = content.filter((line) => !dropped.has(line))
    .flatMap((line) => (captions.has(line) ? dropWords(line, 1) ?? [] : line));
  const account = [...bylines, ...signed].find(({ handle }) => handle)?.handle ?? null;
  return { ...layout, lines, all, account, platform };
}
