export const sql = `
CREATE TABLE anime (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  anilist_id INTEGER,
  mal_id INTEGER,
  media TEXT,
  status TEXT NOT NULL DEFAULT 'plan_to_watch',
  progress INTEGER NOT NULL DEFAULT 0,
  score REAL,
  -- Which of status, progress and score the person set in Tasca.
  edited TEXT NOT NULL DEFAULT '[]'
) STRICT;
CREATE INDEX anime_by_mal_id ON anime (mal_id) WHERE mal_id IS NOT NULL;

-- The rows of imported lists. They let a second import tell what the list changed from what the person did.
CREATE TABLE anime_list_rows (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  source TEXT NOT NULL,
  key TEXT NOT NULL,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  row TEXT NOT NULL,
  waiting INTEGER NOT NULL,
  PRIMARY KEY (owner, source, key)
) STRICT;
CREATE INDEX anime_list_rows_by_item ON anime_list_rows (item_id);

-- What a decision in review moved from one entry to another, kept so that the decision can be taken back.
CREATE TABLE anime_merges (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  merge TEXT NOT NULL
) STRICT;

-- Accepting, correcting, rejecting and undoing all end in this one change.
CREATE TRIGGER anime_decided AFTER UPDATE OF target_id ON findings
WHEN new.target_id IS NOT old.target_id AND EXISTS (SELECT 1 FROM anime WHERE item_id = new.item_id)
  AND EXISTS (SELECT 1 FROM items WHERE id = new.item_id)
BEGIN
  INSERT INTO jobs (owner, kind, key, item_id, payload, priority, run_at)
  VALUES (new.owner, 'follow_anime_decision', new.item_id, new.item_id, '{}', 0, 0)
  ON CONFLICT DO UPDATE SET again = state = 'running', state = iif(state = 'running', state, 'queued');
END;

-- What AniList's members recommend for a title. It is public, so all owners share it.
CREATE TABLE anilist_recommendations (
  anilist_id INTEGER PRIMARY KEY,
  votes TEXT NOT NULL,
  fetched_at TEXT NOT NULL
) STRICT;

CREATE TABLE unwanted_anime (
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  anilist_id INTEGER NOT NULL,
  PRIMARY KEY (owner, anilist_id)
) STRICT;
`;
