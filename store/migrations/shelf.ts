export const sql = `
CREATE TABLE anime (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  anilist_id INTEGER,
  media TEXT,
  status TEXT NOT NULL DEFAULT 'plan_to_watch',
  progress INTEGER NOT NULL DEFAULT 0,
  score REAL
) STRICT;
`;
