import type { SuggestedTag } from "../../model/insights.ts";
import { appliedTags, hasHandTags, storedSuggestions } from "../../store/enrich/suggestions.ts";
import { getSummary } from "../../store/items.ts";
import { dismissTag } from "../../store/organise/tags.ts";
import type { Pocket } from "../context.ts";
import { tagItem, tagName } from "../organise/tagging.ts";
import { preferencesOf } from "../preferences.ts";
import { neighbourVotes } from "./neighbours.ts";
import { meaningKey } from "./tags/topics.ts";
import { vetoesFor } from "./tags/vetoes.ts";
import { knownTags } from "./tags/vocabulary.ts";
import { isBelow } from "./text/spelling.ts";

const MOST_SUGGESTED = 5;

/** Tags that an item might have, surest first: from its text, and from what the person put on items like it. */
export function suggestedTags(pocket: Pocket, itemId: string): SuggestedTag[] {
  const { tags } = getSummary(pocket, itemId);
  const { auto_tags, tag_suggest_threshold } = preferencesOf(pocket);
  const isVetoed = vetoesFor(pocket, itemId);
  const taken = new Set(tags.map(meaningKey));
  return [
    ...inPresentSpelling(pocket, storedSuggestions(pocket, itemId)),
    ...auto_tags ? fromNeighbours(pocket, itemId) : [],
  ]
    .filter(({ name, confidence }) => confidence >= tag_suggest_threshold && !isVetoed(name))
    .filter(({ name }) => !tags.some((tag) => isBelow(tag, name)))
    .sort((a, b) => b.confidence - a.confidence)
    .filter(({ name }) => !taken.has(meaningKey(name)) && taken.add(meaningKey(name)))
    .slice(0, MOST_SUGGESTED);
}

/** Puts the tag on the item, as the person's own. */
export function acceptSuggestedTag(pocket: Pocket, itemId: string, name: string): void {
  getSummary(pocket, itemId);
  tagItem(pocket, itemId, [name]);
}

/** The tag will not be suggested or applied for this item again. */
export function dismissSuggestedTag(pocket: Pocket, itemId: string, name: string): void {
  getSummary(pocket, itemId);
  dismissTag(pocket, itemId, tagName(name));
}

/** The tag may have been made, or renamed, since it was suggested. */
function inPresentSpelling(pocket: Pocket, stored: SuggestedTag[]): SuggestedTag[] {
  const known = knownTags(pocket, stored.map(({ name }) => meaningKey(name)));
  return stored.map(({ name, confidence }) => ({ name: known.get(meaningKey(name))?.name ?? name, confidence }));
}

/** Done when asked and not on saving, whose cost must not grow with the pocket. */
function fromNeighbours(pocket: Pocket, itemId: string): SuggestedTag[] {
  if (!hasHandTags(pocket)) return [];
  const handTags = (id: string): string[] =>
    appliedTags(pocket, id).filter(({ confidence }) => confidence === null).map(({ name }) => name);
  return [...neighbourVotes(pocket, itemId, handTags)].map(([name, confidence]) => ({ name, confidence }));
}
