export const sql = `
CREATE TABLE feeds (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  url TEXT NOT NULL,
  -- Empty until the feed has named itself.
  title TEXT NOT NULL DEFAULT '',
  site_url TEXT,
  interval_minutes INTEGER NOT NULL DEFAULT 60,
  -- Not a foreign key, so that undoing a collection's deletion mends the link.
  collection_id TEXT,
  categories_as_tags INTEGER NOT NULL DEFAULT 1,
  save_existing INTEGER NOT NULL DEFAULT 1,
  paused INTEGER NOT NULL DEFAULT 0,
  etag TEXT,
  last_modified TEXT,
  checked_at TEXT,
  succeeded_at TEXT,
  next_check_at TEXT NOT NULL,
  failures INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  saved_count INTEGER NOT NULL DEFAULT 0,
  last_saved_at TEXT,
  created_at TEXT NOT NULL,
  UNIQUE (owner, url)
) STRICT;

-- The entries that have been seen. They outlast their items and their feed, so that what is deleted stays deleted.
CREATE TABLE feed_entries (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  -- Empty for the key of what an entry was saved as, which holds for every feed.
  feed_url TEXT NOT NULL,
  key TEXT NOT NULL,
  PRIMARY KEY (owner, feed_url, key)
) STRICT, WITHOUT ROWID;

CREATE TABLE collection_feed_keys (
  collection_id TEXT PRIMARY KEY REFERENCES collections ON DELETE CASCADE,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  secret TEXT NOT NULL DEFAULT (hex(randomblob(24)))
) STRICT;

-- The files of watched folders that have been dealt with.
CREATE TABLE watched_files (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  path TEXT NOT NULL,
  -- Its size and time of change. While these stay the same, it is not opened again.
  stamp TEXT NOT NULL,
  hash TEXT,
  error TEXT,
  PRIMARY KEY (owner, path)
) STRICT, WITHOUT ROWID;
CREATE INDEX watched_files_by_hash ON watched_files (owner, hash);
`;
