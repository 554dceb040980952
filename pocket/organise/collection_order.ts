import { childCollections, saveCollection } from "../../store/organise/collections.ts";
import type { Pocket } from "../context.ts";
import { collectionRecord } from "./collections.ts";

/** Puts sibling collections in this order. */
export function orderCollections(pocket: Pocket, ids: string[]): void {
  pocket.db.transaction(() =>
    ids.forEach((id, at) => saveCollection(pocket, { ...collectionRecord(pocket, id), position: at + 1 }))
  );
}

/** Swaps a collection with its sibling above (-1) or below (1). */
export function stepCollection(pocket: Pocket, id: string, by: -1 | 1): void {
  const ids = childCollections(pocket, collectionRecord(pocket, id).parent_id).map((sibling) => sibling.id);
  const at = ids.indexOf(id);
  orderCollections(pocket, ids.toSpliced(at, 1).toSpliced(Math.max(0, at + by), 0, id));
}
