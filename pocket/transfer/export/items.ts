import { existsSync } from "node:fs";
import type { BookmarkFolder } from "../../../formats/export/bookmarks_html.ts";
import type { Exported } from "../../../formats/export/exported.ts";
import { filesOf } from "../../../store/item_files.ts";
import { attachedIds } from "../../../store/item_lists.ts";
import { findItem } from "../../../store/items.ts";
import { collectionRecords, collectionsHolding, membersOf } from "../../../store/organise/collections.ts";
import { highlightsOf } from "../../../store/organise/highlights.ts";
import type { Pocket } from "../../context.ts";

/** Reads the chosen items one at a time, as a format asks for them. */
export class ExportedItems {
  readonly #chosen: Set<string>;
  readonly #collections: Map<string, { name: string; parent_id: string | null }>;

  constructor(private readonly pocket: Pocket, ids: string[]) {
    this.#chosen = new Set(ids);
    this.#collections = new Map(collectionRecords(pocket).map((collection) => [collection.id, collection]));
  }

  /** A note comes with the item that it is attached to, if that was chosen too. */
  *list(ids: Iterable<string> = this.#chosen): Generator<Exported> {
    const { pocket } = this;
    for (const id of ids) {
      const item = findItem(pocket, id);
      if (!item || (item.parent_id && this.#chosen.has(item.parent_id))) continue;
      yield {
        ...item,
        folders: collectionsHolding(pocket, id).map((collection) => this.#pathOf(collection.id)),
        notes: this.#notesOn(id),
        highlights: highlightsOf(pocket, id),
        files: filesOf(pocket, id).map((file) => ({ ...file, path: pocket.files.path(file.hash) }))
          .filter(({ path }) => existsSync(path)),
      };
    }
  }

  /** The collections that hold any of them. Those in no collection are at the top. */
  tree(): BookmarkFolder {
    const children = Map.groupBy(this.#collections, ([, { parent_id }]) => parent_id);
    const loose = new Set(this.#chosen);
    const foldersIn = (parent: string | null): BookmarkFolder[] =>
      (children.get(parent) ?? []).flatMap(([id, { name }]) => {
        const ids = membersOf(this.pocket, id).map(({ item_id }) => item_id).filter((id) => this.#chosen.has(id));
        for (const filed of ids) loose.delete(filed);
        const folders = foldersIn(id);
        return ids.length + folders.length > 0 ? { name, folders, items: this.list(ids) } : [];
      });
    return { name: "", folders: foldersIn(null), items: this.list(loose) };
  }

  #notesOn(id: string): string[] {
    return attachedIds(this.pocket, id).flatMap((noteId) => {
      const { title, content, text } = findItem(this.pocket, noteId)!;
      // A note that was given no title is called by its first words.
      const untitled = text.trimStart().startsWith(title.replace(/…$/, ""));
      return [untitled ? content : `${title}\n\n${content}`.trim(), ...this.#notesOn(noteId)];
    });
  }

  #pathOf(id: string | null): string[] {
    const collection = id && this.#collections.get(id);
    return collection ? [...this.#pathOf(collection.parent_id), collection.name] : [];
  }
}
