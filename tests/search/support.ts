import { newId } from "../../model/id.ts";
import type { SearchRequest, Segment } from "../../model/search.ts";
import type { Pocket } from "../../pocket/context.ts";
import { createItem } from "../../pocket/items/create.ts";
import { findItems } from "../../pocket/search/find.ts";
import type { NewItem } from "../../store/items.ts";
import { serve } from "../support/server.ts";

export function save(pocket: Pocket, title: string, text = "", more: Partial<NewItem> = {}) {
  return createItem(pocket, { kind: "note", title, text, content: text, ...more }).id;
}

/** The titles that a search finds, in its order. */
export async function ranked(pocket: Pocket, query: string, request: SearchRequest = {}) {
  return (await findItems(pocket, { query, ...request })).items.map(({ title }) => title);
}

export async function found(pocket: Pocket, query: string) {
  return (await ranked(pocket, query)).sort();
}

export function bracketed(segments: Segment[]) {
  return segments.map(({ text, match }) => match ? `[${text}]` : text).join("");
}

// Rows are written directly, because the index must follow any writer.

export function tag({ db, owner }: Pocket, id: string, name: string) {
  db.run("INSERT OR IGNORE INTO tags (id, owner, name, created_at) VALUES (?, ?, ?, '')", newId(), owner, name);
  db.run(
    "INSERT INTO item_tags (item_id, tag_id, created_at) SELECT ?, id, '' FROM tags WHERE owner = ? AND name = ?",
    ...[id, owner, name],
  );
}

export function collection(
  { db, owner }: Pocket,
  name: string,
  { items = [], parent, query }: { items?: string[]; parent?: string; query?: string } = {},
) {
  const id = newId();
  db.run(
    "INSERT INTO collections (id, owner, name, parent_id, query, created_at) VALUES (?, ?, ?, ?, ?, '')",
    ...[id, owner, name, parent, query],
  );
  items.forEach((item, position) =>
    db.run("INSERT INTO collection_items (collection_id, item_id, position) VALUES (?, ?, ?)", id, item, position)
  );
  return id;
}

export function highlight({ db, owner }: Pocket, id: string, text: string, note?: string) {
  db.run(
    "INSERT INTO highlights (id, owner, item_id, text, note, created_at) VALUES (?, ?, ?, ?, ?, '')",
    ...[newId(), owner, id, text, note],
  );
}

export function anotherOwner(pocket: Pocket) {
  pocket.db.run("INSERT INTO users (id) VALUES ('other')");
  return pocket.pocket("other");
}

const TOPICS = [/\b(car|automobile|engine)\b/i, /\b(soup|broth|dinner)\b/i, /\b(cat|kitten)\b/i];

/** An Ollama whose model knows three topics, and finds all other texts unlike those. */
export function topicOllama() {
  const asked: { model: string; input: string[] }[] = [];
  const state = { down: false };
  const server = serve(async (request) => {
    const body = await request.json();
    asked.push(body);
    if (state.down) return Response.json({ error: "out of memory" }, { status: 500 });
    const embeddings = body.input.map((text: string) => {
      const topics = TOPICS.map((topic) => Number(topic.test(text)));
      return [...topics, topics.includes(1) ? 0 : 1];
    });
    return Response.json({ embeddings });
  });
  const config = { ollama: { base_url: server.url }, embeddings: { provider: "ollama" as const } };
  return Object.assign(server, { asked, state, config });
}
