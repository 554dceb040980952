import { markdownToText } from "../../loaders/web/plain_text.ts";
import type { Item, ItemChanges } from "../../model/item.ts";
import type { ItemEdit } from "../../model/organising.ts";
import { getItem, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { announce } from "../events.ts";
import { firstLine } from "../items/default_titles.ts";
import { FLAGS, setFlag } from "./flags.ts";
import { setTags } from "./tagging.ts";

const WRITTEN_FIELDS = ["title", "content", "summary", "author", "language"] as const;

/** Makes a person's changes, and notes which fields they wrote so that reprocessing leaves those alone. */
export function editItem(pocket: Pocket, id: string, edit: ItemEdit): Item {
  return pocket.db.transaction(() => {
    const item = getItem(pocket, id);
    const written = WRITTEN_FIELDS.filter((field) => edit[field] !== undefined && edit[field] !== item[field]);
    if (written.length > 0) {
      const changes: ItemChanges = Object.fromEntries(written.map((field) => [field, edit[field]]));
      if (changes.content !== undefined) {
        changes.text = item.kind === "snippet" ? changes.content : markdownToText(changes.content);
      }
      const namedByText = ["note", "snippet"].includes(item.kind) && item.title === firstLine(item.text);
      if (namedByText && changes.text && changes.title === undefined) changes.title = firstLine(changes.text);
      updateItem(pocket, id, { ...changes, edited: [...new Set([...item.edited, ...written])] });
      if (changes.content !== undefined) announce(pocket, { type: "ready", item: id });
    }
    for (const flag of FLAGS) if (edit[flag] !== undefined) setFlag(pocket, id, flag, edit[flag]);
    if (edit.tags) setTags(pocket, id, edit.tags);
    return getItem(pocket, id);
  });
}
