import type { ItemKind } from "../../model/item.ts";
import type { Scope } from "../scope.ts";

/** All the text that an item is found by, gathered from every table. */
export interface Source {
  seq: number;
  id: string;
  kind: ItemKind;
  source: string | null;
  language: string | null;
  url: string | null;
  title: string;
  author: string | null;
  summary: string | null;
  text: string;
  content: string;
  file_name: string | null;
  description: string | null;
  transcript: string | null;
  /** An anime's other names. */
  names: string[];
  tags: string[];
  ingredients: string[];
  /** Attached notes, highlights and the notes on those. */
  notes: string[];
}

const LISTS = ["names", "tags", "ingredients", "notes"] as const;
const metadataText = (key: string): string => `CAST(metadata ->> '$.${key}' AS TEXT) AS ${key}`;

/** The sources of these items, in the same order. Each is read only when it is asked for, as it may be a whole book. */
export function* sourcesOf({ db, owner }: Scope, seqs: Iterable<number>): Generator<Source> {
  for (const seq of seqs) {
    const row = db.get<Record<typeof LISTS[number], string>>(
      `SELECT seq, id, kind, source, language, url, title, author, summary,
         coalesce(text, '') AS text, coalesce(content, '') AS content,
         ${metadataText("file_name")}, ${metadataText("description")},
         (SELECT group_concat(value ->> 'text', ' ') FROM json_each(metadata, '$.transcript') WHERE type = 'object')
           AS transcript,
         (SELECT json_group_array(atom) FROM anime,
            json_tree(json_extract(media, '$.english', '$.romaji', '$.native', '$.synonyms'))
          WHERE item_id = items.id AND type = 'text') AS names,
         (SELECT json_group_array(name) FROM item_tags JOIN tags ON tags.id = tag_id WHERE item_id = items.id) AS tags,
         (SELECT json_group_array(value ->> 'name') FROM recipes, json_each(recipe, '$.ingredients')
          WHERE item_id = items.id AND type = 'object' AND value ->> 'name' IS NOT NULL) AS ingredients,
         (SELECT json_group_array(words) FROM (
            SELECT concat_ws(char(10), text, note) AS words FROM highlights WHERE item_id = items.id UNION ALL
            SELECT concat_ws(char(10), note.title, text) FROM items AS note JOIN item_bodies USING (seq)
            WHERE note.parent_id = items.id AND +note.owner = items.owner AND note.trashed_at IS NULL)) AS notes
       FROM items LEFT JOIN item_bodies USING (seq) WHERE seq = ? AND owner = ?`,
      seq,
      owner,
    );
    if (row) {
      yield { ...row, ...Object.fromEntries(LISTS.map((name) => [name, JSON.parse(row[name])])) } as unknown as Source;
    }
  }
}

/** The ids and titles of these items, in the same order. */
export function labelsOf({ db, owner }: Scope, seqs: number[]): { seq: number; id: string; title: string }[] {
  return db.all(
    `SELECT seq, items.id, title FROM json_each(?) AS wanted CROSS JOIN items ON seq = wanted.value
     WHERE +owner = ? ORDER BY wanted.key`,
    JSON.stringify(seqs),
    owner,
  );
}

export function seqById({ db, owner }: Scope, id: string): number | undefined {
  return db.column<number>("SELECT seq FROM items WHERE id = ? AND owner = ?", id, owner)[0];
}
