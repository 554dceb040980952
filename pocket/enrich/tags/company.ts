import type { TagAdvice, TagCount } from "../../../model/insights.ts";
import { isBelow, leafOf } from "../text/spelling.ts";

/** Two tags, how many items have both, and what share that is of the items that have either. */
export interface Pair {
  tags: [TagCount, TagCount];
  shared: number;
  overlap: number;
}

const FEWEST_SHARED = 3;
/** An item with more tags than this says little about any two of them, and pairs grow by the square. */
const MOST_TAGS_PAIRED = 20;
const OVERLOADED_FROM = 20;
/** The share of an overloaded tag's items that one part may hold, and that all must hold together. */
const PART = { least: 0.15, most: 0.7, together: 0.5 };
const MOST_PARTS = 5;

/** Which tags are found on the same items. */
export class Company {
  /** For each tag, the tags of each item that has it. */
  readonly #items = new Map<TagCount, TagCount[][]>();

  constructor(tags: TagCount[], tagIdsOfItems: string[][]) {
    const byId = new Map(tags.map((tag) => [tag.id, tag]));
    for (const ids of tagIdsOfItems.filter(({ length }) => length <= MOST_TAGS_PAIRED)) {
      const item = ids.flatMap((id) => byId.get(id) ?? []);
      for (const tag of item) (this.#items.get(tag) ?? this.#items.set(tag, []).get(tag)!).push(item);
    }
  }

  /** The closest first. */
  pairs(): Pair[] {
    return [...this.#items].flatMap(([tag, items]) =>
      this.#companions(tag).filter(([other]) => tag.name < other.name).map(([other, shared]): Pair => ({
        tags: [tag, other],
        shared,
        overlap: shared / (items.length + this.#items.get(other)!.length - shared),
      }))
    ).sort((a, b) => b.overlap * Math.log(b.shared) - a.overlap * Math.log(a.shared));
  }

  /** Large tags whose items fall into groups that hardly meet, each marked by a smaller tag. */
  splits(): TagAdvice["splits"] {
    return [...this.#items].filter(([, items]) => items.length >= OVERLOADED_FROM).flatMap(([tag, items]) => {
      const parts: TagAdvice["splits"][number]["parts"] = [];
      let left = items;
      for (const [other, shared] of this.#companions(tag)) {
        if (shared < PART.least * items.length || parts.length === MOST_PARTS) break;
        const rest = left.filter((item) => !item.includes(other));
        const apart = left.length - rest.length >= 0.8 * shared;
        if (!apart || shared > PART.most * items.length || other.item_count >= tag.item_count) continue;
        parts.push({ name: `${tag.name}/${leafOf(other.name)}`, by: other.name, item_count: shared });
        left = rest;
      }
      const enough = parts.length > 1 && items.length - left.length >= PART.together * items.length;
      return enough ? [{ key: `split:${tag.id}`, tag, parts }] : [];
    }).sort((a, b) => b.tag.item_count - a.tag.item_count);
  }

  /** The tags often found with this one, commonest first. Its own branch does not count. */
  #companions(tag: TagCount): [TagCount, number][] {
    const counts = new Map<TagCount, number>();
    for (const item of this.#items.get(tag)!) for (const other of item) counts.set(other, (counts.get(other) ?? 0) + 1);
    return [...counts].filter(([other, shared]) =>
      shared >= FEWEST_SHARED && other !== tag && !isBelow(other.name, tag.name) && !isBelow(tag.name, other.name)
    ).sort((a, b) => b[1] - a[1] || a[0].name.localeCompare(b[0].name));
  }
}
