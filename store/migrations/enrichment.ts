const stateOf = (row: string): string =>
  `${row}.owner, ${row}.kind, ${row}.trashed_at NOTNULL, ${row}.favorite, ${row}.archived, ${row}.read_at NOTNULL`;
const COUNT_NEW = `INSERT INTO item_counts VALUES (${stateOf("new")}, 1) ON CONFLICT DO UPDATE SET items = items + 1;`;
const UNCOUNT_OLD = `UPDATE item_counts SET items = items - 1
  WHERE (owner, kind, trashed, favorite, archived, read) = (${stateOf("old")});`;

export const sql: string = `
-- What Tasca last gave an item by itself, which is all that it may replace or take back.
CREATE TABLE enrichments (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  summary TEXT,
  tag_ids TEXT NOT NULL DEFAULT '[]'
) STRICT, WITHOUT ROWID;

-- Every name that a tag has had, so that a renamed tag is still reused and a deleted one is not made again.
CREATE TABLE tag_spellings (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  name TEXT NOT NULL COLLATE NOCASE,
  tag_id TEXT REFERENCES tags ON DELETE SET NULL,
  -- The last level of the name, without case, accents, separators or plural. Null until it is first needed.
  key TEXT,
  PRIMARY KEY (owner, name)
) STRICT, WITHOUT ROWID;
CREATE INDEX tag_spellings_by_key ON tag_spellings (owner, key);
CREATE INDEX tag_spellings_by_tag ON tag_spellings (tag_id);
CREATE TRIGGER tag_spelling_added AFTER INSERT ON tags BEGIN
  INSERT INTO tag_spellings (owner, name, tag_id) VALUES (new.owner, new.name, new.id)
  ON CONFLICT DO UPDATE SET tag_id = new.id;
END;
CREATE TRIGGER tag_spelling_changed AFTER UPDATE OF name ON tags WHEN old.name <> new.name BEGIN
  INSERT INTO tag_spellings (owner, name, tag_id) VALUES (new.owner, new.name, new.id)
  ON CONFLICT DO UPDATE SET tag_id = new.id;
END;

CREATE TABLE dismissed_advice (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  key TEXT NOT NULL,
  PRIMARY KEY (owner, key)
) STRICT, WITHOUT ROWID;

-- Running totals, because counting 100,000 items would take most of the time that the home page has.
CREATE TABLE item_counts (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  trashed INTEGER NOT NULL,
  favorite INTEGER NOT NULL,
  archived INTEGER NOT NULL,
  read INTEGER NOT NULL,
  items INTEGER NOT NULL,
  PRIMARY KEY (owner, kind, trashed, favorite, archived, read)
) STRICT, WITHOUT ROWID;
CREATE TRIGGER item_counted AFTER INSERT ON items BEGIN ${COUNT_NEW} END;
CREATE TRIGGER item_uncounted AFTER DELETE ON items BEGIN ${UNCOUNT_OLD} END;
CREATE TRIGGER item_recounted AFTER UPDATE OF owner, kind, trashed_at, favorite, archived, read_at ON items
BEGIN ${UNCOUNT_OLD} ${COUNT_NEW} END;

CREATE INDEX tag_suggestions_by_name ON tag_suggestions (name, confidence) WHERE dismissed = 0;
CREATE INDEX item_tags_by_hand ON item_tags (tag_id) WHERE confidence IS NULL;
CREATE INDEX items_unread ON items (owner, kind, favorite, created_at)
  WHERE trashed_at IS NULL AND archived = 0 AND read_at IS NULL;
CREATE INDEX item_bodies_dead ON item_bodies (seq) WHERE metadata ->> '$.dead_since' IS NOT NULL;
`;
