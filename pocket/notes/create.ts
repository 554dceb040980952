import { markdownToText } from "../../loaders/web/plain_text.ts";
import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import type { Priority } from "../../model/job.ts";
import { getItem, getSummary } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { createItem } from "../items/create.ts";
import { firstLine } from "../items/default_titles.ts";
import { tagItem } from "../organise/tagging.ts";
import { readCode } from "./code.ts";

export interface NewNote {
  /** The default is the first line. */
  title?: string;
  content?: string;
  kind?: "note" | "snippet";
  /** A snippet's language. The default is detected. */
  language?: string;
  /** The item to attach it to. */
  parent_id?: string;
  tags?: string[];
  created_at?: string;
}

/** Saves a note in markdown, or a snippet of code. */
export function createNote(pocket: Pocket, note: NewNote, priority?: Priority): Item {
  const { title = "", content = "", kind = "note", language, parent_id, tags = [], created_at } = note;
  if (!title.trim() && !content.trim()) throw new TascaError("invalid_input", "Write a title or some text first.");
  const snippet = kind === "snippet" ? readCode(content) : null;
  const text = snippet?.code ?? markdownToText(content);
  return pocket.db.transaction(() => {
    if (parent_id !== undefined) getSummary(pocket, parent_id);
    const { id } = createItem(pocket, {
      kind,
      title: title.trim() || firstLine(text),
      content: snippet?.code ?? content,
      text,
      language: language ?? snippet?.language,
      source: "note",
      parent_id,
      created_at,
    }, priority);
    tagItem(pocket, id, tags, { priority });
    return getItem(pocket, id);
  });
}
