import { attachedIds } from "../../store/item_lists.ts";
import { getItem } from "../../store/items.ts";
import type { IncomingFile } from "../capture/file.ts";
import { captureOffer, type Taken } from "../capture/offer.ts";
import type { Pocket } from "../context.ts";
import { createNote } from "../notes/create.ts";

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
/** More than this before a link is a text in its own right, such as a post's caption. */
const LONGEST_REMARK = 280;

/** What another app hands over. */
export interface Share {
  title: string;
  text: string;
  url: string;
  files: IncomingFile[];
}

/**
 * Saves a share. Android apps put a link at the end of `text`, often after a few words. The link is what was meant,
 * and the words become a note on it.
 */
export async function captureShare(pocket: Pocket, { title, text, url, files }: Share): Promise<Taken> {
  const whole = (text.includes(url.trim()) ? text : `${text}\n${url}`).trim();
  const link = url.trim() || whole.split(/\s/).at(-1)!;
  const remark = whole.replace(link, "").trim();
  const onlyLinks = whole.split(/\s+/).every((word) => WEB_ADDRESS.test(word));
  if (!WEB_ADDRESS.test(link) || onlyLinks || (!url && remark.length > LONGEST_REMARK)) {
    return await captureOffer(pocket, whole || (files.length ? "" : title), files);
  }
  const taken = await captureOffer(pocket, link, files);
  const [item] = taken.saved;
  if (remark && remark !== title.trim() && taken.refused.length === 0) {
    const isNew = !attachedIds(pocket, item.id).some((id) => getItem(pocket, id).content === remark);
    if (isNew) createNote(pocket, { content: remark, parent_id: item.id });
  }
  return taken;
}
