import { newId } from "../../../model/id.ts";
import { collectionRecords, findCollection, saveCollection } from "../../../store/organise/collections.ts";
import type { Pocket } from "../../context.ts";

const LONGEST_NAME = 200;

/** Finds or makes the collection for a folder. Unlike `ensureCollection`, it stays quick among thousands of siblings. */
export class Folders {
  readonly #ids = new Map<string, string>();
  #position = 0;

  constructor(private readonly pocket: Pocket) {
    for (const { id, parent_id, name, query, position } of collectionRecords(pocket)) {
      if (query === null) this.#ids.getOrInsert(`${parent_id}/${name}`, id);
      this.#position = Math.max(this.#position, position);
    }
  }

  /** Null for an empty path. */
  idOf(path: string[]): string | null {
    return path.reduce<string | null>((parent, name) => this.#child(parent, name.slice(0, LONGEST_NAME)), null);
  }

  #child(parent_id: string | null, name: string): string {
    const known = this.#ids.get(`${parent_id}/${name}`);
    // It may have been deleted since, or have been rolled back with an entry that failed.
    if (known && findCollection(this.pocket, known)) return known;
    const id = newId();
    const created_at = this.pocket.now().toISOString();
    const position = ++this.#position;
    saveCollection(this.pocket, { id, name, parent_id, position, created_at, description: null, query: null });
    this.#ids.set(`${parent_id}/${name}`, id);
    return id;
  }
}
