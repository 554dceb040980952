import { TascaError } from "../../model/errors.ts";
import type { Bulk, BulkAction } from "../../model/organising.ts";
import { getSummary } from "../../store/items.ts";
import { collectionsHolding, deleteMember, insertMember } from "../../store/organise/collections.ts";
import { insertUndo } from "../../store/organise/undos.ts";
import { reprocessItem } from "../capture/reprocess.ts";
import type { Pocket } from "../context.ts";
import { matchingIds } from "../search/matching.ts";
import { inSlices } from "../slices.ts";
import { type Flag, setFlag } from "./flags.ts";
import { checkHandFilled } from "./membership.ts";
import { tagItem, tagName, untagItem } from "./tagging.ts";
import { restoreItem, trashItem } from "./trash.ts";

/** One action on one item. */
type Step = Pick<Bulk, "action" | "tags" | "collection_id"> & { id: string };

export interface UndoneSteps {
  type: "steps";
  steps: Step[];
}

export interface BulkResult {
  /** How many items were changed. Those that were already so are not counted. */
  changed: number;
  failed: { id: string; reason: string }[];
  /** A token for `undo`, when there is anything to take back. */
  undo: string | null;
}

/** Does a step, and returns the steps that take it back, or null if it changed nothing. */
type Apply = (pocket: Pocket, step: Step) => Step[] | null;

const flag = (name: Flag, on: boolean, opposite: BulkAction): Apply => (pocket, { id }) =>
  setFlag(pocket, id, name, on) ? [{ id, action: opposite }] : null;

const ACTIONS: Record<BulkAction, Apply> = {
  favorite: flag("favorite", true, "unfavorite"),
  unfavorite: flag("favorite", false, "favorite"),
  archive: flag("archived", true, "unarchive"),
  unarchive: flag("archived", false, "archive"),
  read: flag("read", true, "unread"),
  unread: flag("read", false, "read"),
  delete: (pocket, { id }) => trashItem(pocket, id) ? [{ id, action: "restore" }] : null,
  restore: (pocket, { id }) => restoreItem(pocket, id) ? [{ id, action: "delete" }] : null,
  tag(pocket, { id, tags: names }) {
    const tags = tagItem(pocket, id, names!, { priority: "soon" });
    return tags.length ? [{ id, action: "untag", tags }] : null;
  },
  untag(pocket, { id, tags: names }) {
    const tags = untagItem(pocket, id, names!);
    return tags.length ? [{ id, action: "tag", tags }] : null;
  },
  add: (pocket, step) => insertMember(pocket, step.collection_id!, step.id) ? [{ ...step, action: "remove" }] : null,
  remove: (pocket, step) => deleteMember(pocket, step.collection_id!, step.id) ? [{ ...step, action: "add" }] : null,
  move(pocket, step) {
    const others = collectionsHolding(pocket, step.id).filter(({ id }) => id !== step.collection_id);
    const left = others.flatMap(({ id }) => ACTIONS.remove(pocket, { ...step, collection_id: id }) ?? []);
    const back = [...left, ...ACTIONS.add(pocket, step) ?? []];
    return back.length ? back : null;
  },
  reprocess(pocket, { id }) {
    reprocessItem(pocket, id, { priority: "soon" });
    return [];
  },
};

/** Applies one action to a selection or to all that a search matches. An item that fails holds up no other. */
export async function applyBulk(pocket: Pocket, { ids, query, ...what }: Bulk): Promise<BulkResult> {
  if ((ids === undefined) === (query === undefined)) {
    throw new TascaError("invalid_input", "Give either ids or a query.");
  }
  if (["tag", "untag"].includes(what.action) && !what.tags?.map(tagName).length) {
    throw new TascaError("invalid_input", "Name at least one tag.");
  }
  if (["add", "move", "remove"].includes(what.action)) {
    if (!what.collection_id) throw new TascaError("invalid_input", "Choose a collection.");
    checkHandFilled(pocket, what.collection_id);
  }
  const { back, ...result } = await applySteps(
    pocket,
    (ids ?? matchingIds(pocket, query!)).map((id) => ({ ...what, id })),
  );
  return {
    ...result,
    undo: back.length ? insertUndo(pocket, { type: "steps", steps: back } satisfies UndoneSteps) : null,
  };
}

export async function applySteps(pocket: Pocket, steps: Step[]): Promise<Omit<BulkResult, "undo"> & { back: Step[] }> {
  const result = { changed: 0, failed: [] as BulkResult["failed"], back: [] as Step[] };
  await inSlices(pocket, steps, (step) => {
    try {
      getSummary(pocket, step.id);
      const back = ACTIONS[step.action](pocket, step);
      if (back) result.changed++;
      result.back.push(...back ?? []);
    } catch (error) {
      if (!(error instanceof TascaError) || error.code === "storage") throw error;
      result.failed.push({ id: step.id, reason: error.message });
    }
  });
  return result;
}
