import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import type { Collection, CollectionChanges, NewCollection } from "../../model/organising.ts";
import {
  childCollections,
  type CollectionRecord,
  deleteCollectionRow,
  findCollection,
  insertMember,
  listCollections,
  membersOf,
  saveCollection,
} from "../../store/organise/collections.ts";
import { insertUndo } from "../../store/organise/undos.ts";
import type { Pocket } from "../context.ts";

/** A deleted branch of collections, parents first, as kept for undo. */
export interface DeletedCollections {
  type: "collections";
  collections: { collection: CollectionRecord; items: string[] }[];
}

export function collectionRecord(pocket: Pocket, id: string): CollectionRecord {
  const collection = findCollection(pocket, id);
  if (!collection) throw new TascaError("not_found", `There is no collection with the id "${id}".`);
  return collection;
}

export function getCollection(pocket: Pocket, id: string): Collection {
  return listCollections(pocket, { id: collectionRecord(pocket, id).id })[0];
}

export function createCollection(pocket: Pocket, given: NewCollection): Collection {
  const { name, description = null, parent_id = null, query = null } = given;
  return pocket.db.transaction(() => {
    if (parent_id !== null) collectionRecord(pocket, parent_id);
    const position = (childCollections(pocket, parent_id).at(-1)?.position ?? 0) + 1;
    const collection = {
      id: newId(),
      name,
      description,
      parent_id,
      query,
      position,
      created_at: pocket.now().toISOString(),
    };
    saveCollection(pocket, collection);
    return { ...collection, item_count: query === null ? 0 : null };
  });
}

/** The id of the collection at a path of folder names, such as an import gives. Missing levels are made. */
export function ensureCollection(pocket: Pocket, path: [string, ...string[]]): string {
  return path.reduce<string | null>((parent_id, name) => {
    const known = childCollections(pocket, parent_id).find((child) => child.name === name && child.query === null);
    return (known ?? createCollection(pocket, { name, parent_id })).id;
  }, null)!;
}

export function changeCollection(pocket: Pocket, id: string, changes: CollectionChanges): Collection {
  return pocket.db.transaction(() => {
    const collection = { ...collectionRecord(pocket, id), ...changes };
    for (let above = collection.parent_id; above !== null; above = collectionRecord(pocket, above).parent_id) {
      if (above === id) throw new TascaError("invalid_input", "A collection cannot be moved inside itself.");
    }
    if (collection.query !== null && membersOf(pocket, id).length > 0) {
      throw new TascaError("conflict", "A collection that holds items cannot become a smart one. Make a new one.");
    }
    saveCollection(pocket, collection);
    return getCollection(pocket, id);
  });
}

/** Deletes a collection and those inside it. The items stay in the pocket. Returns a token for `undo`. */
export function deleteCollection(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const branch = [collectionRecord(pocket, id)];
    for (const collection of branch) branch.push(...childCollections(pocket, collection.id));
    const collections = branch.map((collection) => ({
      collection,
      items: membersOf(pocket, collection.id).map(({ item_id }) => item_id),
    }));
    for (const collection of branch.toReversed()) deleteCollectionRow(pocket, collection.id);
    return insertUndo(pocket, { type: "collections", collections } satisfies DeletedCollections);
  });
}

export function restoreCollections(pocket: Pocket, { collections }: DeletedCollections): void {
  for (const { collection, items } of collections) {
    const parent = collection.parent_id && findCollection(pocket, collection.parent_id);
    saveCollection(pocket, { ...collection, parent_id: parent ? parent.id : null });
    for (const item of items) insertMember(pocket, collection.id, item);
  }
}
