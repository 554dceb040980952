import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Taken } from "../capture/offer.ts";
import type { Pocket } from "../context.ts";

const KEY = "outbox.receipts";
/** A device sends its saves one at a time, so only the latest few can be in doubt. */
const MOST_KEPT = 100;

type Receipt = [save: string, items: string[]];

/** Takes a device's queued save once, however often it is sent because the reply was lost. */
export async function captureOnce(pocket: Pocket, save: string, capture: () => Promise<Taken>): Promise<Taken> {
  const receipts = (): Receipt[] => readSetting<Receipt[]>(pocket, KEY) ?? [];
  const [, known] = receipts().find(([id]) => id === save) ?? [];
  if (known) return { saved: known.map((id) => ({ id, created: false })), refused: [] };
  const taken = await capture();
  if (taken.refused.length === 0) {
    const receipt: Receipt = [save, taken.saved.slice(0, MOST_KEPT).map(({ id }) => id)];
    writeSetting(pocket, KEY, [receipt, ...receipts()].slice(0, MOST_KEPT));
  }
  return taken;
}
