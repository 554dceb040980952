import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import { getItem, idByIdentity, setIdentity, updateItem } from "../../store/items.ts";
import { captureLink, linkKey, webAddress } from "../capture/link.ts";
import type { Pocket } from "../context.ts";
import { createItem, type Saved } from "../items/create.ts";
import { enqueue } from "../jobs/queue.ts";

// A browser takes any change to a bookmark's address or title for an edit, so both are given back exactly as sent.

export interface Bookmark {
  id: string;
  url: string;
  title: string;
}

function sentAddress({ metadata }: Item): string | undefined {
  return typeof metadata.bookmark_url === "string" ? metadata.bookmark_url : undefined;
}

/** An item as a browser's bookmark, or null if it has no address or is in the trash. */
export function bookmarkOf(item: Item): Bookmark | null {
  if (!item.url || item.trashed_at) return null;
  const untitled = item.metadata.bookmark_untitled && !item.edited.includes("title");
  return { id: item.id, url: sentAddress(item) ?? item.url, title: untitled ? "" : item.title };
}

export function getBookmark(pocket: Pocket, id: string): Bookmark {
  const bookmark = bookmarkOf(getItem(pocket, id));
  if (!bookmark) throw new TascaError("not_found", `There is no bookmark with the id "${id}".`);
  return bookmark;
}

/** Two bookmarks for two forms of one link, such as two places on a page, are two items: the browser keeps both. */
export function addBookmark(pocket: Pocket, url: string, title: string): Saved {
  return pocket.db.transaction(() => {
    const usual = idByIdentity(pocket, linkKey(url));
    const taken = usual !== undefined && (sentAddress(getItem(pocket, usual)) ?? url) !== url;
    const saved = taken
      ? createItem(pocket, {
        kind: "link",
        identity: `bookmark:${url}`,
        url: webAddress(url).href,
        source: "web",
        state: "pending",
      }, "bulk")
      : captureLink(pocket, url, { priority: "bulk" });
    if (taken && saved.created) enqueue(pocket, { kind: "load", item: saved.id, priority: "bulk" });
    updateItem(pocket, saved.id, { metadata: { bookmark_url: url } });
    retitle(pocket, saved.id, title);
    return saved;
  });
}

export function changeBookmark(pocket: Pocket, id: string, { url, title }: Partial<Bookmark>): Bookmark {
  return pocket.db.transaction(() => {
    const before = getBookmark(pocket, id);
    if (title !== undefined && title !== before.title) retitle(pocket, id, title);
    if (url !== undefined && url !== before.url) {
      const free = [linkKey(url), `bookmark:${url}`].find((identity) => (idByIdentity(pocket, identity) ?? id) === id);
      setIdentity(pocket, id, free ?? null);
      updateItem(pocket, id, { url: webAddress(url).href, metadata: { bookmark_url: url } });
      enqueue(pocket, { kind: "load", item: id, priority: "bulk" });
    }
    return getBookmark(pocket, id);
  });
}

/** A bookmark with no title, as on a toolbar of icons, still gets its page's title in Tasca. */
function retitle(pocket: Pocket, id: string, title: string): void {
  const others = getItem(pocket, id).edited.filter((field) => field !== "title");
  const changes = title ? { title, edited: [...others, "title"] } : { edited: others };
  updateItem(pocket, id, { ...changes, metadata: { bookmark_untitled: !title || undefined } });
}
