/** Marks the items that `where` picks. An upsert, because a writer's own OR clause would override OR IGNORE. */
const stale = (where: string): string =>
  `INSERT INTO search_stale (seq, owner) SELECT seq, owner FROM items WHERE ${where} ON CONFLICT DO NOTHING;`;

const changed = (columns: string[]): string => columns.map((name) => `old.${name} IS NOT new.${name}`).join(" OR ");

/** Triggers for a table whose rows add to the text of the item that they hang on. */
const watch = (table: string, columns: string[]): string => `
CREATE TRIGGER search_${table}_added AFTER INSERT ON ${table} BEGIN ${stale("id = new.item_id")} END;
CREATE TRIGGER search_${table}_removed AFTER DELETE ON ${table} BEGIN ${stale("id = old.item_id")} END;
CREATE TRIGGER search_${table}_changed AFTER UPDATE ON ${table} WHEN ${changed(["item_id", ...columns])}
BEGIN ${stale("id IN (old.item_id, new.item_id)")} END;`;

// Everything here is derived from other tables, and can be built again from them.
export const sql: string = `
-- Items whose entry is missing or out of date, in the order that they were marked.
CREATE TABLE search_stale (
  turn INTEGER PRIMARY KEY,
  seq INTEGER NOT NULL UNIQUE REFERENCES items ON DELETE CASCADE,
  owner TEXT NOT NULL
) STRICT;
CREATE INDEX search_stale_by_owner ON search_stale (owner);

-- Each owner's part of the index. Its number starts every token, so no look-up can reach another's words.
CREATE TABLE search_parts (
  part INTEGER PRIMARY KEY AUTOINCREMENT,
  owner TEXT NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE,
  items INTEGER NOT NULL DEFAULT 0,
  words INTEGER NOT NULL DEFAULT 0,
  revision INTEGER NOT NULL DEFAULT 0,
  removals INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Text arrives already cut into tokens: see store/search/tokens.ts.
CREATE VIRTUAL TABLE search_index USING fts5 (
  tokens, content = '', contentless_delete = 1, tokenize = "ascii tokenchars '+#_'"
);
CREATE VIRTUAL TABLE search_tokens USING fts5vocab (search_index, row);

CREATE TABLE search_entries (
  seq INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  part INTEGER NOT NULL,
  words INTEGER NOT NULL,
  -- Its rowid in search_index.
  row INTEGER NOT NULL,
  revision INTEGER NOT NULL,
  facets TEXT NOT NULL,
  -- The model that has embedded its present text, if any.
  model TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX search_entries_by_revision ON search_entries (part, revision);
CREATE INDEX search_entries_by_model ON search_entries (part, model);
CREATE TRIGGER search_entry_removed AFTER DELETE ON search_entries BEGIN
  DELETE FROM search_index WHERE rowid = old.row;
  UPDATE search_parts SET items = items - 1, words = words - old.words, removals = removals + 1 WHERE part = old.part;
END;

-- Words as they are written, for prefixes and typos. The index itself holds only stems.
CREATE TABLE search_words (
  part INTEGER NOT NULL REFERENCES search_parts ON DELETE CASCADE,
  word TEXT NOT NULL,
  uses INTEGER NOT NULL,
  PRIMARY KEY (part, word)
) STRICT, WITHOUT ROWID;

CREATE TABLE search_vectors (
  seq INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  owner TEXT NOT NULL,
  model TEXT NOT NULL,
  -- One bit and one signed byte for each dimension.
  signs BLOB NOT NULL,
  vector BLOB NOT NULL
) STRICT;
CREATE INDEX search_vectors_signs ON search_vectors (owner, model, seq, signs);

CREATE INDEX items_for_filters ON items (
  owner, created_at, seq, archived, favorite, read_at, kind, source, language, state, trashed_at
) WHERE trashed_at IS NULL;
CREATE INDEX items_by_title ON items (owner, title COLLATE NOCASE) WHERE trashed_at IS NULL;
CREATE INDEX items_by_update ON items (owner, updated_at) WHERE trashed_at IS NULL;
CREATE INDEX item_bodies_by_stars ON item_bodies (metadata ->> '$.counts.stars')
  WHERE metadata ->> '$.counts.stars' IS NOT NULL;
CREATE INDEX item_bodies_with_transcript ON item_bodies (seq) WHERE metadata -> '$.transcript[0]' IS NOT NULL;

CREATE TRIGGER search_item_added AFTER INSERT ON items
BEGIN INSERT INTO search_stale (seq, owner) VALUES (new.seq, new.owner) ON CONFLICT DO NOTHING; END;
CREATE TRIGGER search_note_added AFTER INSERT ON items WHEN new.parent_id IS NOT NULL
BEGIN ${stale("id = new.parent_id")} END;
CREATE TRIGGER search_item_changed AFTER UPDATE ON items
WHEN ${changed(["title", "url", "author", "summary", "kind", "source", "language"])}
BEGIN
  ${stale("id IN (new.id, new.parent_id)")}
  UPDATE search_entries SET model = '' WHERE seq = new.seq AND old.title <> new.title;
END;
CREATE TRIGGER search_note_moved AFTER UPDATE OF parent_id, trashed_at ON items
WHEN coalesce(old.parent_id, new.parent_id) IS NOT NULL
BEGIN ${stale("id IN (old.parent_id, new.parent_id)")} END;
CREATE TRIGGER search_note_removed AFTER DELETE ON items WHEN old.parent_id IS NOT NULL
BEGIN ${stale("id = old.parent_id")} END;
CREATE TRIGGER search_body_changed AFTER UPDATE ON item_bodies WHEN ${changed(["text", "content", "metadata"])}
BEGIN
  ${stale("seq = new.seq")}
  ${stale("id = (SELECT parent_id FROM items WHERE seq = new.seq)")}
  UPDATE search_entries SET model = '' WHERE seq = new.seq AND old.text <> new.text;
END;
CREATE TRIGGER search_tag_renamed AFTER UPDATE OF name ON tags WHEN old.name <> new.name COLLATE BINARY
BEGIN ${stale("id IN (SELECT item_id FROM item_tags WHERE tag_id = new.id)")} END;
${watch("item_tags", ["tag_id"])}
${watch("highlights", ["text", "note"])}
${watch("anime", ["media"])}
${watch("recipes", ["recipe"])}

${stale("true")}
`;
