import { automaticTagIds, setAutomaticTagIds } from "../../../store/enrich/enrichments.ts";
import { appliedTags, replaceSuggestions } from "../../../store/enrich/suggestions.ts";
import { deleteTagging } from "../../../store/organise/tags.ts";
import type { Priority } from "../../../model/job.ts";
import type { Pocket } from "../../context.ts";
import { tagItem } from "../../organise/tagging.ts";
import { preferencesOf } from "../../preferences.ts";
import { isBelow } from "../text/spelling.ts";
import type { ProposedTag } from "./propose.ts";
import { meaningKey } from "./topics.ts";
import { vetoesFor } from "./vetoes.ts";

const MOST_APPLIED = 4;
const MOST_NEW = 3;
const MOST_SUGGESTED = 5;

/** Applies the sure tags and keeps the rest as suggestions. Automatic tags that no longer fit are taken off. */
export function applyTags(pocket: Pocket, itemId: string, proposed: ProposedTag[], priority?: Priority): void {
  const { tag_apply_threshold, tag_suggest_threshold, new_tags } = preferencesOf(pocket);
  const isVetoed = vetoesFor(pocket, itemId);
  const ourIds = automaticTagIds(pocket, itemId);
  const { ours = [], theirs = [] } = Object.groupBy(
    appliedTags(pocket, itemId),
    ({ id, confidence }) => confidence !== null && ourIds.includes(id) ? "ours" : "theirs",
  );
  const wanted = proposed.filter(({ name, confidence }) =>
    confidence >= tag_suggest_threshold && !isVetoed(name) &&
    !theirs.some((tag) => meaningKey(tag.name) === meaningKey(name) || isBelow(tag.name, name))
  );
  const sure = wanted.filter(({ confidence }) => confidence >= tag_apply_threshold);
  const chosen = [
    ...sure.filter(({ standing }) => standing === "known"),
    ...sure.filter(({ standing }) => standing === "new" && new_tags).slice(0, MOST_NEW),
  ].filter(({ name }, _, all) => !all.some((other) => isBelow(other.name, name))).slice(0, MOST_APPLIED);

  for (const { name } of ours) if (!chosen.some((tag) => tag.name === name)) deleteTagging(pocket, itemId, name);
  for (const { name, confidence } of chosen) tagItem(pocket, itemId, [name], { confidence, priority });
  const nowOurs = appliedTags(pocket, itemId).filter(({ name }) => chosen.some((tag) => tag.name === name));
  if (nowOurs.length + ourIds.length > 0) setAutomaticTagIds(pocket, itemId, nowOurs.map(({ id }) => id));
  replaceSuggestions(pocket, itemId, wanted.filter((tag) => !chosen.includes(tag)).slice(0, MOST_SUGGESTED));
}
