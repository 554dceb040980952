import { TascaError } from "../../model/errors.ts";
import type { TagAdvice } from "../../model/insights.ts";
import { dismissedAdvice, insertDismissedAdvice, latestTagSets } from "../../store/enrich/advice.ts";
import { deleteTagging, findTagByName, listTags, taggingsOf } from "../../store/organise/tags.ts";
import type { Pocket } from "../context.ts";
import { tagItem } from "../organise/tagging.ts";
import { inSlices } from "../slices.ts";
import { Company } from "./tags/company.ts";
import { mergeOf, mergesByName } from "./tags/merges.ts";

const LATEST_ITEMS = 5000;
const MOST = { merges: 50, together: 12, splits: 5 };
const TOGETHER_FROM = 0.25;
const SAME_ITEMS = { overlap: 0.95, shared: 10 };

/** Tags to merge, tags that go together and tags to split. A merge is carried out by `mergeTags`. */
export function tagAdvice(pocket: Pocket): TagAdvice {
  const tags = listTags(pocket).map(({ id, name, item_count }) => ({ id, name, item_count }));
  const company = new Company(tags, latestTagSets(pocket, LATEST_ITEMS));
  const dismissed = dismissedAdvice(pocket);
  const isWanted = ({ key }: { key: string }): boolean => !dismissed.has(key);
  const pairs = company.pairs().filter(({ overlap }) => overlap >= TOGETHER_FROM);
  const twins = pairs.filter(({ overlap, shared }) => overlap >= SAME_ITEMS.overlap && shared >= SAME_ITEMS.shared);
  const leaving = new Set<string>();
  const merges = [...mergesByName(tags), ...twins.map(({ tags }) => mergeOf(...tags, "same_items"))].filter(isWanted)
    .filter(({ from, into }) => !leaving.has(from.id) && !leaving.has(into.id) && leaving.add(from.id));
  const together = pairs.filter(({ tags }) => !tags.some(({ id }) => leaving.has(id)))
    .map(({ tags, shared }) => ({ key: `together:${tags.map(({ id }) => id).sort().join(":")}`, tags, shared }));
  return {
    merges: merges.slice(0, MOST.merges),
    together: together.filter(isWanted).slice(0, MOST.together),
    splits: company.splits().filter(isWanted).slice(0, MOST.splits),
  };
}

/** Stops a piece of advice about tags or collections from being given again. */
export function dismissAdvice(pocket: Pocket, key: string): void {
  insertDismissedAdvice(pocket, key);
}

/** Carries out an advised split: each part's items move to a child of the tag, where `tag:` still finds them. */
export async function splitTag(pocket: Pocket, tagId: string): Promise<void> {
  const split = tagAdvice(pocket).splits.find(({ tag }) => tag.id === tagId);
  if (!split) throw new TascaError("not_found", "No split is suggested for this tag. Look at the suggestions again.");
  const members = new Set(taggingsOf(pocket, tagId).map(({ item_id }) => item_id));
  const moves = split.parts.flatMap(({ name, by }) =>
    taggingsOf(pocket, findTagByName(pocket, by)!.id).filter(({ item_id }) => members.has(item_id))
      .map(({ item_id }) => ({ item_id, name }))
  );
  await inSlices(pocket, moves, ({ item_id, name }) => {
    tagItem(pocket, item_id, [name], { priority: "bulk" });
    deleteTagging(pocket, item_id, split.tag.name);
  });
}
