import { writeAtom } from "../../formats/feeds/write.ts";
import { TascaError } from "../../model/errors.ts";
import { findFeedKey, setFeedKey } from "../../store/feeds/collection_keys.ts";
import { getAccount } from "../accounts/accounts.ts";
import type { Context, Pocket } from "../context.ts";
import { collectionRecord } from "../organise/collections.ts";
import { findItems } from "../search/find.ts";
import { newSecret, secretHash } from "../secrets.ts";

const ENTRIES = 100;

/** The key that opens a collection's feed with no sign-in. It is made when first asked for. */
export function feedKey(pocket: Pocket, collectionId: string): string {
  return findFeedKey(pocket.db, collectionRecord(pocket, collectionId).id)?.secret ??
    resetFeedKey(pocket, collectionId);
}

export function resetFeedKey(pocket: Pocket, collectionId: string): string {
  const key = newSecret();
  setFeedKey(pocket, collectionRecord(pocket, collectionId).id, key);
  return key;
}

/** The pocket of the collection that `key` opens. */
export function pocketOpenedBy(context: Context, collectionId: string, key: string): Pocket {
  const kept = findFeedKey(context.db, collectionId);
  // Comparing hashes keeps the time taken from telling how much of a guess was right.
  const opens = kept && secretHash(kept.secret) === secretHash(key);
  if (opens && !getAccount(context, kept.owner).disabled) return context.pocket(kept.owner);
  throw new TascaError("not_found", "There is no feed at this address. Its key may have been reset.");
}

/** A collection's newest items as Atom. `self` is the address that it is served at. */
export async function collectionFeed(pocket: Pocket, collectionId: string, self: URL): Promise<string> {
  const { id, name, description, created_at } = collectionRecord(pocket, collectionId);
  const { items } = await findItems(pocket, { query: `in:${id}`, sort: "newest", limit: ENTRIES });
  return writeAtom({
    id: `urn:tasca:collection:${id}`,
    title: name,
    subtitle: description,
    self: self.href,
    page: `${self.origin}/collections/${id}`,
    created_at,
    items,
    pageOf: (item) => `${self.origin}/items/${item.id}`,
  });
}

export function keyedAddress(site: URL, collectionId: string, key: string): string {
  return `${site.origin}/collections/${collectionId}/feed?key=${key}`;
}
