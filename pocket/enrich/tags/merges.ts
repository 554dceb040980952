import { distance } from "fastest-levenshtein";
import type { TagAdvice, TagCount } from "../../../model/insights.ts";
import { isBelow, italianForms, leafOf, spellingKey } from "../text/spelling.ts";
import { meaningKey, topicNamed } from "./topics.ts";

export type Merge = TagAdvice["merges"][number];

/** In a shorter word, one changed letter is usually another word. */
const SHORTEST_MISTYPED = 7;
const DIGIT = /\d/;

const parentOf = (name: string): string => name.split("/").slice(0, -1).map(meaningKey).join("/");

/** The tag that stays is the one in a branch, or else the one more used. */
export function mergeOf(a: TagCount, b: TagCount, reason: Merge["reason"]): Merge {
  const lead = Number(a.name.includes("/")) - Number(b.name.includes("/")) || a.item_count - b.item_count;
  const [into, from] = lead >= 0 ? [a, b] : [b, a];
  return { key: `merge:${[a.id, b.id].sort().join(":")}`, from, into, reason };
}

/** Tags whose names say the same. Namesakes in two branches, such as `work/ideas` and `home/ideas`, are meant. */
export function mergesByName(tags: TagCount[]): Merge[] {
  const groups = [...Map.groupBy(tags.toSorted((a, b) => b.item_count - a.item_count), ({ name }) => meaningKey(name))];
  const namesakes = groups.filter(([, group]) => group.length > 1).flatMap(([, group]) => {
    const branches = Map.groupBy(group, ({ name }) => parentOf(name));
    const nested = group.filter(({ name }) => name.includes("/"));
    const together = branches.size === 2 && branches.has("")
      ? [[...nested, ...branches.get("")!]]
      : [...branches.values()];
    return together.flatMap(([kept, ...others]) =>
      others.filter(({ name }) => !isBelow(kept.name, name)).map((other) => {
        const alike = spellingKey(leafOf(kept.name)) === spellingKey(leafOf(other.name));
        return mergeOf(kept, other, alike ? "spelling" : "synonym");
      })
    );
  });
  return [...namesakes, ...nearMisses(groups.map(([, [mostUsed]]) => mostUsed))];
}

/** Two names one slip apart are the same once a letter is left out of each, so only those are compared. */
function nearMisses(tags: TagCount[]): Merge[] {
  const seen = new Map<string, { tag: TagCount; key: string }>();
  const merges = new Map<string, Merge>();
  for (const tag of tags) {
    const key = spellingKey(leafOf(tag.name));
    if (key.length < SHORTEST_MISTYPED - 1 || DIGIT.test(key)) continue;
    const parent = parentOf(tag.name);
    for (let cut = 1; cut <= key.length; cut++) {
      const shortened = `${parent}/${key.slice(0, cut)}${key.slice(cut + 1)}`;
      const other = seen.get(shortened);
      if (!other) seen.set(shortened, { tag, key });
      else if (other.tag !== tag) {
        const inflected = italianForms(key).includes(other.key);
        if (!inflected && !isSlip(key, tag, other.key, other.tag)) continue;
        const merge = mergeOf(other.tag, tag, inflected ? "spelling" : "typo");
        merges.set(merge.key, merge);
      }
    }
  }
  return [...merges.values()];
}

/** A slip is rare beside the right spelling. Two names in steady use are two words. */
function isSlip(rareKey: string, rare: TagCount, usualKey: string, usual: TagCount): boolean {
  if (Math.max(rareKey.length, usualKey.length) < SHORTEST_MISTYPED) return false;
  if (topicNamed(rareKey) && topicNamed(usualKey)) return false;
  const swapped = [...rareKey].sort().join() === [...usualKey].sort().join();
  return (swapped || distance(rareKey, usualKey) === 1) && rare.item_count <= Math.max(1, usual.item_count / 3);
}
