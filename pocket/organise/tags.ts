import { TascaError } from "../../model/errors.ts";
import type { Tag, TagChanges } from "../../model/organising.ts";
import { moveSpellings } from "../../store/enrich/spellings.ts";
import {
  deleteTagRow,
  findTagByName,
  insertTagging,
  listTags,
  saveTag,
  tagBranch,
  type Tagging,
  taggingsOf,
  type TagRecord,
} from "../../store/organise/tags.ts";
import { insertUndo } from "../../store/organise/undos.ts";
import type { Pocket } from "../context.ts";
import { ensureTag, tagName } from "./tagging.ts";

/** A deleted branch of tags, as kept for undo. */
export interface DeletedTags {
  type: "tags";
  tags: { tag: TagRecord; taggings: Tagging[] }[];
}

export function getTag(pocket: Pocket, id: string): Tag {
  const [tag] = listTags(pocket, { id });
  if (!tag) throw new TascaError("not_found", `There is no tag with the id "${id}".`);
  return tag;
}

/** Makes a tag. If there is one of that name, it gets the given details instead. */
export function createTag(pocket: Pocket, { name, ...details }: TagChanges & { name: string }): Tag {
  return pocket.db.transaction(() => changeTag(pocket, ensureTag(pocket, name).id, details));
}

export function changeTag(pocket: Pocket, id: string, { name, ...details }: TagChanges): Tag {
  return pocket.db.transaction(() => {
    const tag = { ...getTag(pocket, id), ...details };
    saveTag(pocket, tag);
    return name === undefined ? tag : getTag(pocket, moveBranch(pocket, tag, tagName(name)));
  });
}

/** Gives `intoId` the items and children of `id`, which then no longer exists. */
export function mergeTags(pocket: Pocket, id: string, intoId: string): Tag {
  return changeTag(pocket, id, { name: getTag(pocket, intoId).name });
}

/** Deletes a tag and those below it. The items stay. Returns a token for `undo`. */
export function deleteTag(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const tags = tagBranch(pocket, getTag(pocket, id).name).map((tag) => ({
      tag,
      taggings: taggingsOf(pocket, tag.id),
    }));
    for (const { tag } of tags) deleteTagRow(pocket, tag.id);
    return insertUndo(pocket, { type: "tags", tags } satisfies DeletedTags);
  });
}

export function restoreTags(pocket: Pocket, { tags }: DeletedTags): void {
  for (const { tag, taggings } of tags) {
    const { id } = ensureTag(pocket, tag.name);
    saveTag(pocket, { ...tag, id });
    for (const tagging of taggings) insertTagging(pocket, { ...tagging, tag_id: id });
  }
}

/** Returns the id of the tag that ends up with the new name. */
function moveBranch(pocket: Pocket, root: TagRecord, name: string): string {
  const branch = tagBranch(pocket, root.name);
  if (name.toLowerCase().startsWith(`${root.name.toLowerCase()}/`)) {
    throw new TascaError("invalid_input", `"${root.name}" cannot be moved inside itself.`);
  }
  const cut = name.lastIndexOf("/");
  const path = cut < 0 ? name : ensureTag(pocket, name.slice(0, cut)).name + name.slice(cut);
  for (const tag of branch) {
    const renamed = { ...tag, name: path + tag.name.slice(root.name.length) };
    const taken = findTagByName(pocket, renamed.name);
    if (taken && taken.id !== tag.id) absorb(pocket, taken, tag);
    else saveTag(pocket, renamed);
  }
  return findTagByName(pocket, path)!.id;
}

function absorb(pocket: Pocket, kept: TagRecord, gone: TagRecord): void {
  for (const tagging of taggingsOf(pocket, gone.id)) insertTagging(pocket, { ...tagging, tag_id: kept.id });
  moveSpellings(pocket, gone.id, kept.id);
  deleteTagRow(pocket, gone.id);
  saveTag(pocket, {
    ...kept,
    color: kept.color ?? gone.color,
    description: kept.description ?? gone.description,
    pinned: kept.pinned || gone.pinned,
  });
}
