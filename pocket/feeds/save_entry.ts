import type { Feed } from "../../model/feed.ts";
import { ANY_FEED, markSeen } from "../../store/feeds/entries.ts";
import { countSaved } from "../../store/feeds/feeds.ts";
import { getSummary, idByIdentity } from "../../store/items.ts";
import { findCollection, insertMember } from "../../store/organise/collections.ts";
import { captureLink } from "../capture/link.ts";
import type { Pocket } from "../context.ts";
import { createItem } from "../items/create.ts";
import { tagItem } from "../organise/tagging.ts";
import { type NewEntry, shortHash } from "./entries.ts";

/** Some sites file a post under fifty keywords, or under a whole sentence. */
const MOST_TAGS = 10;
const LONGEST_TAG = 60;
const DEEPEST_TAG = 4;
const HAS_WORD = /[\p{L}\p{N}]/u;
const NO_CATEGORY = /^(uncategori[sz]ed|senza categoria|sin categoría|non classé|allgemein)$/i;

/** Saves an entry, unless it has been seen before. One whose link is already in the pocket is only filed. */
export function saveEntry(pocket: Pocket, feed: Feed, entry: NewEntry): void {
  if (!markSeen(pocket, feed.url, entry.key)) return;
  const firstOfAnyFeed = markSeen(pocket, ANY_FEED, shortHash(entry.identity));
  const existing = idByIdentity(pocket, entry.identity);
  const wasDeleted = existing ? getSummary(pocket, existing).trashed_at !== null : !firstOfAnyFeed;
  if (wasDeleted) return;
  const id = existing ?? createEntry(pocket, feed, entry);
  if (feed.collection_id && findCollection(pocket, feed.collection_id)?.query === null) {
    insertMember(pocket, feed.collection_id, id);
  }
  if (feed.categories_as_tags) {
    tagItem(pocket, id, entry.categories.filter(suitsTag).slice(0, MOST_TAGS), { priority: "bulk" });
  }
}

/** It has the entry's own content from the start. A page that loads replaces that, and one that fails leaves it. */
function createEntry(pocket: Pocket, feed: Feed, entry: NewEntry): string {
  const { title, author, published, content, text, identity, hasPage } = entry;
  const known = { title, author, published, content, text, metadata: { feed: feed.title || feed.url } };
  countSaved(pocket, feed.id);
  if (hasPage) return captureLink(pocket, entry.url!, { known, priority: "bulk" }).id;
  const url = entry.url ?? entry.enclosure;
  return createItem(pocket, { ...known, kind: url ? "link" : "note", url, identity, source: "feed" }, "bulk").id;
}

function suitsTag(category: string): boolean {
  return category.length <= LONGEST_TAG && category.split("/").length <= DEEPEST_TAG && HAS_WORD.test(category) &&
    !NO_CATEGORY.test(category);
}
