import { TascaError } from "../../model/errors.ts";
import type { ItemInProgress } from "../../model/reader.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import {
  deleteFromQueue,
  placeInQueue,
  progressOf,
  queuePlaces,
  queuePosition,
  saveProgress,
} from "../../store/reading_queue.ts";
import type { Pocket } from "../context.ts";
import { setFlag } from "../organise/flags.ts";

/** Puts an item at `position`, or else last. It is to be read again, so it stops being read or archived. */
export function addToQueue(pocket: Pocket, id: string, position?: number): void {
  pocket.db.transaction(() => {
    const { trashed_at, title } = getSummary(pocket, id);
    if (trashed_at) throw new TascaError("conflict", `"${title}" is in the trash. Restore it first.`);
    if (queuePosition(pocket, id) !== undefined) return;
    const taken = position !== undefined && queuePlaces(pocket).some((place) => place.position === position);
    placeInQueue(pocket, id, taken ? undefined : position);
    setFlag(pocket, id, "read", false);
    setFlag(pocket, id, "archived", false);
  });
}

/** Returns the position that the item had, if it was in the queue. */
export function removeFromQueue(pocket: Pocket, id: string): number | undefined {
  const position = queuePosition(pocket, getSummary(pocket, id).id);
  deleteFromQueue(pocket, id);
  return position;
}

/** Puts these items in this order, in the places that they hold between them. The others do not move. */
export function reorderQueue(pocket: Pocket, ids: string[]): void {
  pocket.db.transaction(() => {
    const wanted = [...new Set(ids)];
    const positions = wanted.map((id) => {
      const position = queuePosition(pocket, id);
      if (position === undefined) throw new TascaError("not_found", `The item "${id}" is not in the reading queue.`);
      return position;
    });
    positions.sort((a, b) => a - b).forEach((position, at) => placeInQueue(pocket, wanted[at], position));
  });
}

export function queuedIds(pocket: Pocket, limit?: number): string[] {
  return queuePlaces(pocket, limit).map(({ item_id }) => item_id);
}

export function withProgress(pocket: Pocket, ids: string[]): ItemInProgress[] {
  return summariesOf(pocket, ids).map((item) => ({ ...item, progress: progressOf(pocket, item.id) }));
}

export function rememberProgress(pocket: Pocket, id: string, progress: number): void {
  saveProgress(pocket, getSummary(pocket, id).id, progress);
}
