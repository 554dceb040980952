import type { AnimeList, ListReport } from "../../../model/anime_list.ts";
import { TascaError } from "../../../model/errors.ts";
import { newId } from "../../../model/id.ts";
import type { Pocket } from "../../context.ts";
import { applyList } from "./apply.ts";
import { type LookUp, lookUpList } from "./look_up.ts";

/** A short list is ready by then. A long one is shown as far as it has got. */
const PATIENCE_MS = 2500;

interface Held {
  id: string;
  list: AnimeList;
  lookUp: LookUp;
}

/** Each person's list that waits for their word. It is only in memory, since they still have the file. */
function heldLists(): Map<string, Held> & { close(): void } {
  const held = new Map<string, Held>();
  return Object.assign(held, { close: () => held.forEach(({ lookUp }) => lookUp.stop()) });
}

/** Starts looking a list up, in place of any that the person left unconfirmed. Returns the preview's id. */
export function startPreview(pocket: Pocket, list: AnimeList): string {
  const [held, id] = [pocket.use(heldLists), newId()];
  held.get(pocket.owner)?.lookUp.stop();
  held.set(pocket.owner, { id, list, lookUp: lookUpList(pocket, list) });
  return id;
}

/** What importing would do, and how many rows AniList has still to be asked about. */
export async function previewOf(pocket: Pocket, id: string): Promise<{ report: ListReport; unchecked: number }> {
  const { list, lookUp } = heldList(pocket, id);
  await lookUp.wait(PATIENCE_MS);
  const matches = new Map(lookUp.matches);
  return { report: await applyList(pocket, list, matches, { dryRun: true }), unchecked: lookUp.total - matches.size };
}

export function confirmPreview(pocket: Pocket, id: string, overwrite: boolean): Promise<ListReport> {
  const { list, lookUp } = heldList(pocket, id);
  dropPreview(pocket, id);
  return applyList(pocket, list, lookUp.matches, { overwrite });
}

export function dropPreview(pocket: Pocket, id: string): void {
  heldList(pocket, id).lookUp.stop();
  pocket.use(heldLists).delete(pocket.owner);
}

function heldList(pocket: Pocket, id: string): Held {
  const held = pocket.use(heldLists).get(pocket.owner);
  if (held?.id !== id) throw new TascaError("not_found", "This preview is over. Choose the list again.");
  return held;
}
