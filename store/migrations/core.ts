export const sql = `
CREATE TABLE users (
  id TEXT PRIMARY KEY,
  created_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ'))
) STRICT;
INSERT INTO users (id) VALUES ('owner');

CREATE TABLE settings (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  key TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (owner, key)
) STRICT, WITHOUT ROWID;

CREATE TABLE items (
  -- A stable integer for the search index. AUTOINCREMENT keeps a deleted item's number from being used again.
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  -- What makes two saves the same thing: a file's hash, a link's plain form or an AniList id.
  identity TEXT,
  url TEXT,
  title TEXT NOT NULL DEFAULT '',
  excerpt TEXT NOT NULL DEFAULT '',
  summary TEXT,
  author TEXT,
  published TEXT,
  source TEXT,
  language TEXT,
  word_count INTEGER NOT NULL DEFAULT 0,
  state TEXT NOT NULL DEFAULT 'ready',
  error TEXT,
  favorite INTEGER NOT NULL DEFAULT 0,
  archived INTEGER NOT NULL DEFAULT 0,
  read_at TEXT,
  parent_id TEXT REFERENCES items (id) ON DELETE SET NULL,
  edited TEXT NOT NULL DEFAULT '[]',
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  trashed_at TEXT,
  UNIQUE (owner, identity)
) STRICT;
CREATE INDEX items_newest ON items (owner, created_at, seq) WHERE trashed_at IS NULL;
CREATE INDEX items_by_kind ON items (owner, kind, created_at, seq) WHERE trashed_at IS NULL;
CREATE INDEX items_trashed ON items (owner, trashed_at) WHERE trashed_at IS NOT NULL;
CREATE INDEX items_unfinished ON items (owner, seq) WHERE state != 'ready';
CREATE INDEX items_by_parent ON items (parent_id) WHERE parent_id IS NOT NULL;

-- Kept apart so that lists and counts do not read through long texts.
CREATE TABLE item_bodies (
  seq INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  content TEXT NOT NULL DEFAULT '',
  text TEXT NOT NULL DEFAULT '',
  metadata TEXT NOT NULL DEFAULT '{}'
) STRICT;

CREATE TABLE item_files (
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  role TEXT NOT NULL,
  hash TEXT NOT NULL,
  mime TEXT NOT NULL,
  name TEXT,
  size INTEGER NOT NULL,
  PRIMARY KEY (item_id, role)
) STRICT, WITHOUT ROWID;
CREATE INDEX item_files_by_hash ON item_files (hash);

CREATE TABLE readings (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  fingerprint TEXT,
  reading TEXT NOT NULL
) STRICT;

CREATE TABLE findings (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  kind TEXT NOT NULL,
  key TEXT NOT NULL,
  state TEXT NOT NULL,
  data TEXT NOT NULL,
  -- The data as it was before a person corrected it, for undo.
  proposed TEXT,
  candidates TEXT NOT NULL DEFAULT '[]',
  target_id TEXT REFERENCES items (id) ON DELETE SET NULL,
  made_target INTEGER NOT NULL DEFAULT 0,
  by_person INTEGER NOT NULL DEFAULT 0,
  guess INTEGER NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL,
  UNIQUE (item_id, kind, key)
) STRICT;
CREATE INDEX findings_by_state ON findings (owner, state);
CREATE INDEX findings_by_target ON findings (target_id) WHERE target_id IS NOT NULL;

CREATE TABLE jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  -- Asking twice for the same kind and key makes one job.
  key TEXT NOT NULL,
  item_id TEXT REFERENCES items (id) ON DELETE CASCADE,
  payload TEXT NOT NULL,
  priority INTEGER NOT NULL,
  state TEXT NOT NULL DEFAULT 'queued',
  -- It was asked for again while it ran, so it runs once more.
  again INTEGER NOT NULL DEFAULT 0,
  attempts INTEGER NOT NULL DEFAULT 0,
  run_at INTEGER NOT NULL,
  holder TEXT,
  lease_until INTEGER,
  error TEXT,
  error_code TEXT,
  UNIQUE (owner, kind, key)
) STRICT;
CREATE INDEX jobs_due ON jobs (owner, kind, priority, run_at) WHERE state = 'queued';
CREATE INDEX jobs_running ON jobs (holder) WHERE state = 'running';
CREATE INDEX jobs_failed ON jobs (owner) WHERE state = 'failed';
CREATE INDEX jobs_by_item ON jobs (item_id) WHERE item_id IS NOT NULL;
`;
