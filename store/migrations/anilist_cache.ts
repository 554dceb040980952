// AniList's catalogue is public, so these rows have no owner. All of them can be fetched again.
export const sql: string = `
CREATE TABLE anilist_media (
  id INTEGER PRIMARY KEY,
  mal_id INTEGER,
  type TEXT NOT NULL,
  media TEXT NOT NULL,
  -- Null for an entry that came with the offline index.
  fetched_at TEXT
) STRICT;
CREATE INDEX anilist_media_by_mal_id ON anilist_media (mal_id);

CREATE TABLE anilist_names (
  length INTEGER NOT NULL,
  key TEXT NOT NULL,
  media_id INTEGER NOT NULL,
  PRIMARY KEY (length, key, media_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE anilist_searches (
  text TEXT NOT NULL,
  type TEXT NOT NULL,
  media_ids TEXT NOT NULL,
  fetched_at TEXT NOT NULL,
  PRIMARY KEY (text, type)
) STRICT, WITHOUT ROWID;

CREATE TABLE anilist_index_editions (edition TEXT PRIMARY KEY) STRICT;
`;
