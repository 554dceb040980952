export const sql = `
-- Imports that run in the background. The uploaded file waits in the pocket's "scratch" folder under the same id.
CREATE TABLE imports (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  name TEXT NOT NULL,
  state TEXT NOT NULL DEFAULT 'running',
  done INTEGER NOT NULL DEFAULT 0,
  total INTEGER NOT NULL DEFAULT 0,
  -- The report without its skipped entries, which can be too many to write again at every step.
  report TEXT NOT NULL DEFAULT '{"source": "", "imported": 0, "duplicates": 0}',
  error TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE TABLE import_skips (
  import_id TEXT NOT NULL REFERENCES imports ON DELETE CASCADE,
  number INTEGER NOT NULL,
  entry TEXT NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (import_id, number)
) STRICT, WITHOUT ROWID;
`;
