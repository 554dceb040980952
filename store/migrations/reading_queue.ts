export const sql = `
CREATE TABLE reading_queue (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  position INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX reading_queue_in_order ON reading_queue (owner, position);

-- Kept apart from items, so that scrolling does not count as changing one.
CREATE TABLE reading_progress (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  -- From 0 to 1.
  progress REAL NOT NULL,
  updated_at TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX reading_progress_latest ON reading_progress (owner, updated_at);
`;
