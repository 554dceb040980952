import { TascaError } from "../../model/errors.ts";
import type { Item, ItemFile, ItemSummary } from "../../model/item.ts";
import type { Person, SharedItem, SharedSummary } from "../../model/sharing.ts";
import { findAnime } from "../../store/anime.ts";
import { filesOf, findItemFile } from "../../store/item_files.ts";
import { attachedIds } from "../../store/item_lists.ts";
import { getItem, getSummary, summariesOf } from "../../store/items.ts";
import { findRecipe } from "../../store/recipes.ts";
import { getAccount } from "../accounts/accounts.ts";
import type { Context } from "../context.ts";
import { bareRecipe } from "../recipes/save.ts";
import { sourceIdsOf } from "../recipes/sources.ts";
import type { Sight } from "./access.ts";

// What is seen of an item. Each field is named, so that one added to items later stays private until it is added here.

const RECORDING = /^(?:audio|video)\//;

export function personOf(context: Context, id: string): Person {
  return { id, name: getAccount(context, id).name };
}

function outwardSummary(item: ItemSummary, has_preview = item.has_preview): ItemSummary {
  const { id, kind, url, title, excerpt, summary, author, published, source, language, word_count, state } = item;
  return {
    ...{ id, kind, url, title, excerpt, summary, author, published, source, language, word_count, state, has_preview },
    tags: item.tags,
    created_at: item.created_at,
    // The true time would tell when the owner read it or made it a favourite.
    updated_at: item.created_at,
    error: null,
    favorite: false,
    archived: false,
    read_at: null,
    parent_id: null,
    trashed_at: null,
  };
}

function outwardItem(item: Item, has_preview?: boolean): Item {
  const { content, text, edited, metadata: { thread, transcript } } = item;
  // These two repeat the content as it was loaded, which would bring back what the owner has cut from it.
  const metadata = edited.includes("content") ? {} : { thread, transcript };
  return { ...outwardSummary(item, has_preview), content, text, metadata, edited: [] };
}

function sourcesOf({ from, id }: Sight): ItemSummary[] {
  return summariesOf(from, sourceIdsOf(from, id));
}

function isShown(sight: Sight, { kind }: ItemSummary, { role, mime, hash }: ItemFile): boolean {
  if (sight.own || sight.source) return true;
  // A recipe's picture is that of its source, which is private if it was a screenshot.
  if (kind === "recipe") {
    return sourcesOf(sight).some((source) =>
      source.kind !== "image" && findItemFile(sight.from, source.id, "preview")?.hash === hash
    );
  }
  // A stored page may have been taken in the owner's own browser, with their name and their inbox in its margins.
  return role === "preview" || kind === "image" || kind === "pdf" || RECORDING.test(mime);
}

export function shownFiles(sight: Sight, item: ItemSummary = getSummary(sight.from, sight.id)): ItemFile[] {
  return filesOf(sight.from, sight.id).filter((file) => isShown(sight, item, file));
}

export function shownFile(sight: Sight, role: string): ItemFile {
  const file = shownFiles(sight).find((one) => one.role === role);
  if (!file) throw new TascaError("not_found", `This item has no ${role} file.`);
  return sight.own ? file : { ...file, name: null };
}

export function shownSummary(sight: Sight): SharedSummary {
  const item = getSummary(sight.from, sight.id);
  const pictured = item.has_preview && shownFiles(sight, item).some(({ role }) => role === "preview");
  return { ...sight.own ? item : outwardSummary(item, pictured), owner: personOf(sight.from, sight.from.owner) };
}

export function shownNotes({ from, id, own, notes }: Sight): Item[] {
  const attached = notes ? attachedIds(from, id).map((note) => getItem(from, note)) : [];
  return own ? attached : attached.map((note) => ({ ...outwardItem(note), parent_id: id }));
}

export function shownItem(sight: Sight): SharedItem {
  const { from, id } = sight;
  const item = getItem(from, id);
  const files = shownFiles(sight, item).map(({ role }) => role);
  const screenshots = sight.source ? sourcesOf(sight).filter((one) => one.kind === "image" && !one.trashed_at) : [];
  const recipe = findRecipe(from, id);
  return {
    ...outwardItem(item, files.includes("preview")),
    owner: personOf(from, from.owner),
    files,
    found_in: screenshots.map((one) => outwardSummary(one)),
    notes: shownNotes(sight),
    anime: findAnime(from, id)?.media ?? null,
    recipe: recipe ? bareRecipe(recipe) : null,
  };
}
