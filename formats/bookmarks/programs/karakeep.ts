import { entriesOf, fieldsOf, folderPaths, hasRecordWith, isYes, listOf, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

export const karakeep: Program = {
  source: "karakeep-json",
  matches: (root) => hasRecordWith(fieldsOf(root).bookmarks, "content"),
  read(root, deepest) {
    const lists = listOf(fieldsOf(root).lists).map(fieldsOf);
    const paths = folderPaths(lists, deepest);
    const smart = lists.filter(({ type }) => type === "smart");
    for (const { id } of smart) paths.delete(id);
    const entries = entriesOf(fieldsOf(root).bookmarks, (bookmark) => ({
      url: textOf(fieldsOf(bookmark.content).url),
      text: textOf(fieldsOf(bookmark.content).text),
      fault: bookmark.content === null ? "It is an uploaded file, which Karakeep leaves out of its export." : undefined,
      title: textOf(bookmark.title),
      ownTitle: true,
      added: textOf(bookmark.createdAt),
      tags: namesOf(bookmark.tags),
      folders: listOf(bookmark.lists).map((id) => paths.get(id) ?? []),
      notes: textsOf(bookmark.note),
      archived: isYes(bookmark.archived),
      favorite: isYes(bookmark.favourited),
    }));
    const warnings = smart.map(({ name, query }) =>
      `The smart list "${textOf(name)}" was left out, because Tasca spells searches differently: ${textOf(query)}`
    );
    return { entries, warnings };
  },
};
