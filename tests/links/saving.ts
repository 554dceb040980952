import sharp from "sharp";
import { captureLink, type LinkOptions } from "../../pocket/capture/link.ts";
import type { Pocket } from "../../pocket/context.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { getItem } from "../../store/items.ts";

export const UNPACED = { loading: { host_pause_seconds: 0 } };

/** The item once all the work that flows from it is done. */
export async function finished(pocket: Pocket, id: string) {
  await finishJobs(pocket, id);
  return getItem(pocket, id);
}

export const saveLink = (pocket: Pocket, url: string, options: LinkOptions = { typed: true }) =>
  finished(pocket, captureLink(pocket, url, options).id);

export async function picture() {
  const png = await sharp({ create: { width: 40, height: 30, channels: 3, background: "teal" } }).png().toBuffer();
  return new Response(new Uint8Array(png), { headers: { "content-type": "image/png" } });
}
