import { TascaError } from "../../model/errors.ts";
import type { Priority } from "../../model/job.ts";
import { getSummary } from "../../store/items.ts";
import {
  deleteTagging,
  dismissTag,
  findTagByName,
  insertTag,
  insertTagging,
  type TagRecord,
} from "../../store/organise/tags.ts";
import type { Pocket } from "../context.ts";
import { announce } from "../events.ts";

const DEEPEST = 12;

/** A tag's name as it is stored: no leading `#`, no stray spaces and no empty levels. */
export function tagName(text: string): string {
  const levels = text.normalize().replace(/^\s*#/, "").split("/").map((level) =>
    level.replace(/[\s\p{Cc}]+/gu, " ").trim()
  );
  const name = levels.filter(Boolean).join("/");
  if (!name) throw new TascaError("invalid_input", `"${text}" cannot be a tag's name.`);
  if (levels.length > DEEPEST) throw new TascaError("invalid_input", `A tag can be ${DEEPEST} levels deep at most.`);
  return name;
}

/** The names in a comma-separated list, as typed into a form. */
export function tagList(text: string): string[] {
  return text.split(",").map((name) => name.trim()).filter(Boolean);
}

/** The tag of this name, in whatever case it was first written. It is made, with its parents, if it is new. */
export function ensureTag(pocket: Pocket, text: string): TagRecord {
  const name = tagName(text);
  const known = findTagByName(pocket, name);
  if (known) return known;
  const cut = name.lastIndexOf("/");
  return insertTag(pocket, cut < 0 ? name : ensureTag(pocket, name.slice(0, cut)).name + name.slice(cut));
}

export interface TaggingOptions {
  /** How sure an automatic tag is. Left out, a person applied it. */
  confidence?: number;
  priority?: Priority;
}

/** Returns the names of the tags that the item did not have yet. */
export function tagItem(
  pocket: Pocket,
  itemId: string,
  names: string[],
  { confidence, priority }: TaggingOptions = {},
): string[] {
  return pocket.db.transaction(() => {
    const tags = names.map((name) => ensureTag(pocket, name))
      .filter((tag) => insertTagging(pocket, { item_id: itemId, tag_id: tag.id, confidence: confidence ?? null }))
      .map((tag) => tag.name);
    if (tags.length) announce(pocket, { type: "tagged", item: itemId, tags, priority });
    return tags;
  });
}

/** Takes tags off an item, and keeps automatic tagging from putting them back. Returns those that it had. */
export function untagItem(pocket: Pocket, itemId: string, names: string[]): string[] {
  return pocket.db.transaction(() => {
    const removed = names.map(tagName).filter((name) => deleteTagging(pocket, itemId, name));
    for (const name of removed) dismissTag(pocket, itemId, name);
    return removed;
  });
}

/** Makes these the item's only tags. */
export function setTags(pocket: Pocket, itemId: string, names: string[]): void {
  pocket.db.transaction(() => {
    const { tags } = getSummary(pocket, itemId);
    const wanted = names.map((name) => ensureTag(pocket, name).name);
    untagItem(pocket, itemId, tags.filter((name) => !wanted.includes(name)));
    tagItem(pocket, itemId, wanted);
  });
}
