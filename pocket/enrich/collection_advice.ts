import { TascaError } from "../../model/errors.ts";
import type { CollectionFit, ProposedCollection } from "../../model/insights.ts";
import type { Collection } from "../../model/organising.ts";
import { dismissedAdvice, looseItemTopics, tagOverlap } from "../../store/enrich/advice.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import { collectionRecords, collectionsHolding } from "../../store/organise/collections.ts";
import type { Pocket } from "../context.ts";
import { createCollection, getCollection } from "../organise/collections.ts";
import { addToCollection } from "../organise/membership.ts";
import { type Cluster, clustersOf } from "./clusters.ts";
import { neighbourVotes } from "./neighbours.ts";
import { meaningKey } from "./tags/topics.ts";
import { blocklistOf } from "./tags/vetoes.ts";

const WEAKEST_FIT = 0.4;
const NAME_FIT = 0.8;
const MOST_FITS = 3;
const MEMBERS_COMPARED = 20;
/** An imported tree can have thousands of folders. Past this many, only names and similar items count. */
const MOST_COMPARED_BY_TAGS = 100;
const LATEST_ITEMS = 2000;
const MOST_PROPOSED = 5;
const ITEMS_SHOWN = 4;

/** The hand-filled collections that an item would fit and is not in, best first. */
export function collectionsFor(pocket: Pocket, itemId: string): CollectionFit[] {
  const { tags } = getSummary(pocket, itemId);
  const holding = (id: string): string[] => collectionsHolding(pocket, id).map((collection) => collection.id);
  const holders = holding(itemId);
  const open = collectionRecords(pocket).filter(({ id, query }) => query === null && !holders.includes(id));
  if (open.length === 0) return [];
  const votes = neighbourVotes(pocket, itemId, holding);
  const topics = new Set(tags.flatMap((tag) => tag.split("/")).map(meaningKey));
  const byTags = (id: string): number => {
    if (tags.length === 0 || open.length > MOST_COMPARED_BY_TAGS) return 0;
    const { members, sharing } = tagOverlap(pocket, id, itemId, MEMBERS_COMPARED);
    return Math.round(NAME_FIT * 100 * sharing / (members + 1)) / 100;
  };
  return open.map(({ id, name }): CollectionFit => {
    const fits: CollectionFit[] = [
      { id, name, reason: "name", score: topics.has(meaningKey(name)) ? NAME_FIT : 0 },
      { id, name, reason: "similar_items", score: votes.get(id) ?? 0 },
      { id, name, reason: "shared_tags", score: byTags(id) },
    ];
    return fits.reduce((best, fit) => fit.score > best.score ? fit : best);
  }).filter(({ score }) => score >= WEAKEST_FIT).sort((a, b) => b.score - a.score).slice(0, MOST_FITS);
}

/** New collections for groups of recent items that are in none. Turn one down with `dismissAdvice`. */
export function proposedCollections(pocket: Pocket): ProposedCollection[] {
  return openClusters(pocket).slice(0, MOST_PROPOSED).map(({ ids, ...cluster }) => ({
    ...cluster,
    item_count: ids.length,
    items: summariesOf(pocket, ids.slice(0, ITEMS_SHOWN)),
  }));
}

/** Makes a proposed collection and fills it. */
export function acceptProposedCollection(pocket: Pocket, key: string, name?: string): Collection {
  return pocket.db.transaction(() => {
    const cluster = openClusters(pocket).find((cluster) => cluster.key === key);
    if (!cluster) {
      throw new TascaError("not_found", "That collection is no longer suggested. Look at the suggestions again.");
    }
    const { id } = createCollection(pocket, { name: name?.trim() || cluster.name });
    addToCollection(pocket, id, cluster.ids);
    return getCollection(pocket, id);
  });
}

function openClusters(pocket: Pocket): Cluster[] {
  const dismissed = dismissedAdvice(pocket);
  const taken = new Set(collectionRecords(pocket).map(({ name }) => meaningKey(name)));
  const isBlocked = blocklistOf(pocket);
  return clustersOf(looseItemTopics(pocket, LATEST_ITEMS), isBlocked)
    .filter(({ key, name }) => !dismissed.has(key) && !taken.has(meaningKey(name)));
}
