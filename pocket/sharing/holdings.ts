import type { Subject } from "../../model/sharing.ts";
import { getSummary } from "../../store/items.ts";
import { collectedIds, taggedIds, withoutPrivateParts } from "../../store/sharing/members.ts";
import type { Pocket } from "../context.ts";
import { collectionRecord } from "../organise/collections.ts";
import { getTag } from "../organise/tags.ts";
import { itemMatches, matchingIds } from "../search/matching.ts";

/** Exactly one of these is set. */
export type Target = Pick<Subject, "item_id" | "collection_id" | "tag_id">;

/** The owner's items that a share holds at this moment, in order. Given `only`, it looks at that one alone. */
export function heldIds(from: Pocket, { item_id, collection_id, tag_id }: Target, only?: string): string[] {
  if (tag_id) return taggedIds(from, tag_id, only);
  if (!collection_id) return only === undefined || only === item_id ? [item_id!] : [];
  const { query } = collectionRecord(from, collection_id);
  if (query === null) return collectedIds(from, collection_id, only);
  const found = only === undefined ? matchingIds(from, query) : [only].filter((id) => itemMatches(from, id, query));
  return withoutPrivateParts(from, found);
}

/** Names what is shared. It throws unless that is in `from`. */
export function subjectOf(from: Pocket, { item_id, collection_id, tag_id }: Target): Subject {
  const ids = { item_id, collection_id, tag_id };
  if (item_id) return { ...ids, kind: "item", title: getSummary(from, item_id).title, description: null };
  const { name, description } = tag_id ? getTag(from, tag_id) : collectionRecord(from, collection_id!);
  return { ...ids, kind: tag_id ? "tag" : "collection", title: name, description };
}
