import type { Layout, Line } from "../../model/reading.ts";
import { bottom, sameRow } from "../geometry.ts";

const CLOCK = /(?:^|\s)[0-2]?\d:[0-5]\d(?![\d:])/;
const LONGEST_STATUS_ITEM = 24;
const SLIDE_COUNTER = /^\d{1,2} ?\/ ?\d{1,2}$/;
const COUNTER = /^\d[\d., ]{0,8}(?:[KM]|mila|mln)?$/i;
const RAIL_PLATFORMS = ["instagram", "tiktok"];

/** The row at the very top that holds the clock. Its height follows the width, since captures may scroll. */
export function statusBar({ lines, width }: Layout): Line[] {
  const top = lines.filter(({ box, text }) => bottom(box) < 0.12 * width && text.length <= LONGEST_STATUS_ITEM);
  const clock = top.find(({ text }) => CLOCK.test(text));
  return clock ? top.filter(({ box }) => sameRow(box, clock.box)) : [];
}

/** Slide counters and the like counts down the right edge. A number that shares its row may be an amount, and stays. */
export function counters({ lines, width }: Layout, platform: string | null): Line[] {
  if (!platform || !RAIL_PLATFORMS.includes(platform)) return [];
  return lines.filter((line) =>
    line.box.x > 0.84 * width && (SLIDE_COUNTER.test(line.text) || COUNTER.test(line.text)) &&
    !lines.some((other) => other !== line && sameRow(other.box, line.box))
  );
}
