import { decodeHTMLStrict } from "entities";
import { entriesOf, fieldsOf, folderPaths, hasRecordWith, listOf, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

export const linkwarden: Program = {
  source: "linkwarden-json",
  matches: (root) => hasRecordWith(fieldsOf(root).collections, "links"),
  read(root, deepest) {
    const collections = listOf(fieldsOf(root).collections).map(fieldsOf);
    const paths = folderPaths(collections, deepest);
    const pinned = new Set(listOf(fieldsOf(root).pinnedLinks).map((link) => fieldsOf(link).url));
    const entries = collections.flatMap(({ id, name, links }) =>
      entriesOf(links, (link) => ({
        url: textOf(link.url),
        fault: link.url ? undefined : "It is an uploaded file, which Linkwarden leaves out of its export.",
        // Linkwarden copies a page's title with its entities still in.
        title: decodeHTMLStrict(textOf(link.name) ?? ""),
        ownTitle: true,
        added: textOf(link.importDate ?? link.createdAt),
        tags: namesOf(link.tags),
        folders: name === "Unorganized" ? [] : [id === undefined ? textsOf(name) : paths.get(id)!],
        notes: textsOf(link.description),
        favorite: pinned.has(link.url),
        plainText: textOf(link.textContent),
      }))
    );
    return { entries };
  },
};
