export const sql = `
CREATE TABLE shares (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  item_id TEXT REFERENCES items (id) ON DELETE CASCADE,
  collection_id TEXT REFERENCES collections ON DELETE CASCADE,
  tag_id TEXT REFERENCES tags ON DELETE CASCADE,
  -- The secret of a public link. It is kept as it is, because its owner can ask for the link again.
  token TEXT UNIQUE,
  listed INTEGER NOT NULL,
  include_notes INTEGER NOT NULL,
  include_source INTEGER NOT NULL,
  expires_at TEXT,
  revoked_at TEXT,
  created_at TEXT NOT NULL,
  CHECK ((item_id NOTNULL) + (collection_id NOTNULL) + (tag_id NOTNULL) = 1)
) STRICT;
CREATE INDEX shares_by_owner ON shares (owner);
CREATE INDEX shares_by_item ON shares (item_id) WHERE item_id NOTNULL;
CREATE INDEX shares_by_collection ON shares (collection_id) WHERE collection_id NOTNULL;
CREATE INDEX shares_by_tag ON shares (tag_id) WHERE tag_id NOTNULL;

CREATE TABLE share_recipients (
  id TEXT PRIMARY KEY,
  share_id TEXT NOT NULL REFERENCES shares ON DELETE CASCADE,
  -- The address or user id as the owner gave it.
  named TEXT NOT NULL,
  -- Null if it named no account. The row is kept all the same, so that inviting does not tell who has one.
  user_id TEXT REFERENCES users ON DELETE CASCADE,
  role TEXT NOT NULL,
  accepted_at TEXT,
  UNIQUE (share_id, named)
) STRICT;
CREATE INDEX share_recipients_by_user ON share_recipients (user_id);

-- Editors' own items in a shared collection. They are not in collection_items, whose rows never join two pockets.
CREATE TABLE contributions (
  recipient_id TEXT NOT NULL REFERENCES share_recipients ON DELETE CASCADE,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  position REAL NOT NULL,
  PRIMARY KEY (recipient_id, item_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX contributions_by_item ON contributions (item_id);

CREATE TABLE comments (
  id TEXT PRIMARY KEY,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  author TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  content TEXT NOT NULL,
  created_at TEXT NOT NULL
) STRICT;
CREATE INDEX comments_by_item ON comments (item_id);

CREATE TABLE follows (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  -- A JSON list of tag names. An empty one follows everything.
  tags TEXT NOT NULL,
  PRIMARY KEY (owner, user_id)
) STRICT, WITHOUT ROWID;
`;
