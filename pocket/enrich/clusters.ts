import { meaningKey } from "./tags/topics.ts";
import { leafOf } from "./text/spelling.ts";

export interface Cluster {
  key: string;
  name: string;
  topics: string[];
  /** In the order given. */
  ids: string[];
}

const FEWEST_ITEMS = 4;
/** A topic belongs to a larger one's cluster when this share of its items is already there. */
const ABSORBED_FROM = 0.7;
const MOST_CLUSTERS = 40;
const MOST_TOPICS = 4;

/** Groups items by their topics. The largest topic starts a cluster, and draws in those that mostly occur with it. */
export function clustersOf(items: { id: string; names: string[] }[], isBlocked: (name: string) => boolean): Cluster[] {
  const mentions = items.flatMap(({ id, names }) => names.map((name) => ({ id, name })));
  const spellings = [...Map.groupBy(mentions, ({ name }) => name)].sort((a, b) => b[1].length - a[1].length);
  const topics = [...Map.groupBy(spellings, ([name]) => meaningKey(name))]
    .map(([key, same]) => ({
      key,
      name: same[0][0],
      ids: new Set(same.flatMap(([, uses]) => uses.map(({ id }) => id))),
    }))
    .filter(({ name, ids }) => ids.size > 1 && !isBlocked(name)).sort((a, b) => b.ids.size - a.ids.size);
  const groups: (typeof topics)[] = [];
  for (const topic of topics) {
    const home = groups.find(([first]) => topic.ids.intersection(first.ids).size >= ABSORBED_FROM * topic.ids.size);
    if (home) home.push(topic);
    else if (topic.ids.size >= FEWEST_ITEMS && groups.length < MOST_CLUSTERS) groups.push([topic]);
  }
  return groups.map((group) => {
    const named = group.slice(0, MOST_TOPICS);
    const leaf = leafOf(group[0].name);
    return {
      key: `collection:${group[0].key}`,
      name: leaf[0].toUpperCase() + leaf.slice(1),
      topics: named.map(({ name }) => name),
      ids: items.map(({ id }) => id).filter((id) => named.some(({ ids }) => ids.has(id))),
    };
  });
}
