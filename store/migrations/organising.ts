export const sql = `
CREATE TABLE tags (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  -- The whole path, such as programming/python.
  name TEXT NOT NULL COLLATE NOCASE,
  color TEXT,
  description TEXT,
  pinned INTEGER NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL,
  UNIQUE (owner, name)
) STRICT;

CREATE TABLE item_tags (
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  tag_id TEXT NOT NULL REFERENCES tags ON DELETE CASCADE,
  -- Null when a person applied the tag.
  confidence REAL,
  created_at TEXT NOT NULL,
  PRIMARY KEY (item_id, tag_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX item_tags_by_tag ON item_tags (tag_id, item_id);

-- Tags that Tasca proposes for an item. A dismissed one is never proposed or applied for that item again.
CREATE TABLE tag_suggestions (
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  name TEXT NOT NULL COLLATE NOCASE,
  confidence REAL NOT NULL,
  dismissed INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (item_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE undos (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  step TEXT NOT NULL,
  created_at TEXT NOT NULL
) STRICT;

CREATE TABLE collections (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  parent_id TEXT REFERENCES collections ON DELETE CASCADE,
  name TEXT NOT NULL,
  description TEXT,
  -- Set for a smart collection, whose members are whatever this search finds.
  query TEXT,
  position REAL NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL
) STRICT;
CREATE INDEX collections_by_owner ON collections (owner, parent_id);

CREATE TABLE collection_items (
  collection_id TEXT NOT NULL REFERENCES collections ON DELETE CASCADE,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  position REAL NOT NULL,
  PRIMARY KEY (collection_id, item_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX collection_items_by_item ON collection_items (item_id);
CREATE INDEX collection_items_in_order ON collection_items (collection_id, position);

CREATE TABLE highlights (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  -- The quote and the text either side of it, which find its place again after the page has changed.
  text TEXT NOT NULL,
  prefix TEXT NOT NULL DEFAULT '',
  suffix TEXT NOT NULL DEFAULT '',
  color TEXT NOT NULL DEFAULT 'yellow',
  note TEXT,
  created_at TEXT NOT NULL
) STRICT;
CREATE INDEX highlights_by_item ON highlights (item_id);
CREATE INDEX highlights_newest ON highlights (owner, created_at);
`;
