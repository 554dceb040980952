import type { Listing } from "../../model/item.ts";
import { getItem } from "../../store/items.ts";
import {
  childCollections,
  type CollectionRecord,
  collectionsHolding,
  membersOf,
} from "../../store/organise/collections.ts";
import type { Pocket } from "../context.ts";
import { collectionRecord, deleteCollection } from "../organise/collections.ts";
import { trashItem } from "../organise/trash.ts";
import { type Bookmark, bookmarkOf } from "./bookmarks.ts";

const PAGE_SIZE = 100;

/** The hand-filled collections under `parent`, parents first. A smart one cannot be a folder, nor can any inside it. */
export function foldersUnder(pocket: Pocket, parent: string | null): CollectionRecord[] {
  return childCollections(pocket, parent).filter(({ query }) => query === null)
    .flatMap((folder) => [folder, ...foldersUnder(pocket, folder.id)]);
}

/** The cursor is a place in the folder's order, so that a removal between two pages makes none be missed. */
export function bookmarksIn(pocket: Pocket, folder: string, after: number): Listing<Bookmark> {
  const rest = membersOf(pocket, collectionRecord(pocket, folder).id).filter(({ position }) => position > after);
  return {
    items: rest.slice(0, PAGE_SIZE).flatMap(({ item_id }) => bookmarkOf(getItem(pocket, item_id)) ?? []),
    next_cursor: rest.length > PAGE_SIZE ? String(rest[PAGE_SIZE - 1].position) : null,
  };
}

/** Deletes a folder. Its bookmarks go to the trash, unless another collection holds them. */
export function deleteFolder(pocket: Pocket, id: string): void {
  pocket.db.transaction(() => {
    const members = [{ id }, ...foldersUnder(pocket, id)].flatMap((folder) => membersOf(pocket, folder.id));
    deleteCollection(pocket, id);
    for (const { item_id } of members) {
      if (bookmarkOf(getItem(pocket, item_id)) && collectionsHolding(pocket, item_id).length === 0) {
        trashItem(pocket, item_id);
      }
    }
  });
}
