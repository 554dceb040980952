import { newId } from "../../../model/id.ts";
import type { TagRecord } from "../../../store/organise/tags.ts";
import { insertLinks, knownIdentities } from "../../../store/transfer/new_links.ts";
import type { Pocket } from "../../context.ts";
import type { ItemEvent } from "../../events.ts";
import { LISTENERS } from "../../jobs/registry.ts";
import { ensureTag } from "../../organise/tagging.ts";
import { background as search } from "../../search/background.ts";
import { indexSlice, LONG } from "../../search/index/update.ts";
import type { Entry } from "./prepare.ts";
import { factsOf, saveRemarks, type Saving } from "./save_entry.ts";

/** Indexing takes as long as saving, so for a file of more entries than this it is left until afterwards. */
const MOST_INDEXED_AT_ONCE = 25_000;

export class NotAllPlain extends Error {}

/** The quick way for the usual entry, a link that is new and has no saved page. It gives what `saveEntry` would. */
export class NewLinks {
  readonly #tags = new Map<string, TagRecord>();

  constructor(private readonly pocket: Pocket, private readonly saving: Saving, private readonly total: number) {}

  /**
   * Returns the entries that it saved. If it throws, the caller's transaction must be rolled back: a savepoint of its
   * own would make SQLite keep a copy of every page that each statement changes.
   */
  save(entries: Entry[]): Set<Entry> {
    const seen = new Set(knownIdentities(this.pocket, entries.flatMap(({ link }) => link?.identity ?? [])));
    const fresh = entries.filter(({ link }) => link && !seen.has(link.identity) && seen.add(link.identity));
    try {
      if (fresh.length > 0) this.#insert(fresh);
      return new Set(fresh);
    } catch (cause) {
      this.#tags.clear();
      throw new NotAllPlain("Some entry needs a try of its own.", { cause });
    }
  }

  #insert(entries: Entry[]): void {
    const { pocket, saving } = this;
    const collections = new Map<string[], string | null>();
    const collectionAt = (path: string[]): string | string[] =>
      collections.getOrInsertComputed(path, () => saving.folders.idOf(path)) ?? [];
    const tags = entries.map(({ tags = [] }) =>
      tags.map((name) => this.#tags.getOrInsertComputed(name, () => ensureTag(pocket, name)))
    );
    const links = entries.map((entry, at) => {
      const [{ url, identity, standInTitle }, facts] = [entry.link!, factsOf(pocket, entry)];
      const filing = {
        tag_ids: tags[at].map(({ id }) => id),
        collection_ids: entry.folders?.flatMap(collectionAt) ?? [],
      };
      return { ...facts, ...filing, id: newId(), url, identity, title: facts.title || standInTitle };
    });
    insertLinks(pocket, links, saving.loadAfterMs);
    links.forEach(({ id }, at) => saveRemarks(pocket, id, entries[at]));
    if (this.total <= MOST_INDEXED_AT_ONCE) indexSlice(pocket, LONG);
    // Search's own listener would index them too, a few at a time.
    const listeners = LISTENERS.filter((listener) => !search.listeners?.includes(listener));
    const announce = (event: ItemEvent): void => listeners.forEach((listener) => listener(pocket, event));
    links.forEach(({ id: item }, at) => {
      announce({ type: "saved", item, priority: "bulk" });
      const names = [...new Set(tags[at].map(({ name }) => name))];
      if (names.length > 0) announce({ type: "tagged", item, tags: names, priority: "bulk" });
    });
  }
}
