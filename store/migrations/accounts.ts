export const sql = `
-- The first owner has no address until the first account takes their place.
ALTER TABLE users ADD COLUMN email TEXT;
ALTER TABLE users ADD COLUMN name TEXT;
ALTER TABLE users ADD COLUMN password TEXT;
ALTER TABLE users ADD COLUMN role TEXT NOT NULL DEFAULT 'user';
ALTER TABLE users ADD COLUMN disabled INTEGER NOT NULL DEFAULT 0;
UPDATE users SET role = 'admin';
CREATE UNIQUE INDEX users_by_email ON users (email);

-- Cookies, refresh tokens and API tokens. Only their hashes are kept.
CREATE TABLE credentials (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  kind TEXT NOT NULL,
  name TEXT,
  hash TEXT NOT NULL UNIQUE,
  -- The refresh token that this one replaced. Seeing it again means that it was copied.
  replaced_hash TEXT UNIQUE,
  created_at TEXT NOT NULL,
  used_at TEXT,
  expires_at TEXT
) STRICT;
CREATE INDEX credentials_by_owner ON credentials (owner);

CREATE TABLE invitations (
  hash TEXT PRIMARY KEY,
  role TEXT NOT NULL,
  expires_at TEXT NOT NULL
) STRICT;
`;
