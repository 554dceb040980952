import type { Bookmark } from "../bookmark.ts";
import { type Fields, fieldsOf, isFields, listOf, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

/** Firefox stores keys as the titles of its built-in folders, and shows these names. */
const FIREFOX_FOLDERS = new Map([
  ["menu", "Bookmarks Menu"],
  ["toolbar", "Bookmarks Toolbar"],
  ["unfiled", "Other Bookmarks"],
  ["mobile", "Mobile Bookmarks"],
]);

/** The `Bookmarks` file in the profile of Chrome, Edge, Brave, Opera or Vivaldi. */
export const chrome: Program = {
  source: "chrome-json",
  matches: (root) => isFields(fieldsOf(root).roots),
  read: (root) => ({ entries: chromeEntries(fieldsOf(root).roots, []) }),
};

function chromeEntries(nodes: unknown, path: string[]): Bookmark[] {
  return listOf(nodes).filter(isFields).flatMap((node): Bookmark[] => {
    if (node.children) return chromeEntries(node.children, [...path, ...textsOf(node.name)]);
    // Opera groups further roots under a key of its own.
    if (!("url" in node || "name" in node)) return chromeEntries(node, path);
    if (node.type === "folder") return [];
    const facts = { url: textOf(node.url), title: textOf(node.name), added: textOf(node.date_added) };
    return [{ ...facts, ownTitle: true, folders: [path], notes: textsOf(fieldsOf(node.meta_info).Description) }];
  });
}

export const firefox: Program = {
  source: "firefox-json",
  matches: (root) => fieldsOf(root).type === "text/x-moz-place-container",
  read(root) {
    const roots = listOf(fieldsOf(root).children).filter(isFields);
    const isTags = ({ root }: Fields): boolean => root === "tagsFolder";
    const entries = firefoxEntries(roots.filter((node) => !isTags(node)), []);
    // Old backups hold each tag as a folder of the addresses that have it.
    const tagged = Map.groupBy(firefoxEntries(roots.find(isTags)?.children, []), ({ url }) => url);
    for (const { url, tags } of entries) tags!.push(...tagged.get(url)?.flatMap(({ folders }) => folders![0]) ?? []);
    return { entries };
  },
};

function firefoxEntries(nodes: unknown, path: string[]): Bookmark[] {
  return listOf(nodes).filter(isFields).flatMap((node): Bookmark[] => {
    const title = textOf(node.title);
    if (node.type === "text/x-moz-place-separator") return [];
    if (node.type === "text/x-moz-place-container") {
      return firefoxEntries(node.children, [...path, ...textsOf(node.root && FIREFOX_FOLDERS.get(title!) || title)]);
    }
    const description = listOf(node.annos).map(fieldsOf).find(({ name }) => name === "bookmarkProperties/description");
    const facts = { url: textOf(node.uri), title, added: textOf(node.dateAdded), tags: namesOf(node.tags) };
    return [{ ...facts, ownTitle: true, folders: [path], notes: textsOf(description?.value) }];
  });
}
