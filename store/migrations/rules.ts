export const sql = `
CREATE TABLE webhooks (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  url TEXT NOT NULL,
  events TEXT NOT NULL DEFAULT '[]',
  -- The default serves a row that is imported without its secret.
  secret TEXT NOT NULL DEFAULT ('whsec_' || hex(randomblob(24))),
  enabled INTEGER NOT NULL DEFAULT 1,
  called_at TEXT,
  error TEXT,
  created_at TEXT NOT NULL
) STRICT;
CREATE INDEX webhooks_by_owner ON webhooks (owner);

CREATE TABLE incoming_webhooks (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  name TEXT NOT NULL,
  -- The hash of its token.
  secret TEXT NOT NULL UNIQUE DEFAULT (hex(randomblob(24))),
  used_at TEXT,
  created_at TEXT NOT NULL
) STRICT;

CREATE TABLE rules (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  name TEXT NOT NULL,
  enabled INTEGER NOT NULL DEFAULT 1,
  event TEXT NOT NULL,
  age_days INTEGER,
  query TEXT NOT NULL DEFAULT '',
  condition TEXT,
  tags TEXT NOT NULL DEFAULT '[]',
  -- These two are not foreign keys, so that undoing a deletion mends the rule.
  collection_id TEXT,
  webhook_id TEXT,
  archive INTEGER NOT NULL DEFAULT 0,
  favorite INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  created_at TEXT NOT NULL
) STRICT;
CREATE INDEX rules_by_event ON rules (owner, event);

-- A rule acts on an item once, which is what makes loops impossible.
CREATE TABLE rule_verdicts (
  rule_id TEXT NOT NULL REFERENCES rules ON DELETE CASCADE,
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  -- 0 when a model said no, so that it is not asked again.
  acted INTEGER NOT NULL,
  PRIMARY KEY (rule_id, item_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_verdicts_by_item ON rule_verdicts (item_id);

-- Events that rules have yet to look at, or must look at again once the item has loaded.
CREATE TABLE rule_checks (
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  event TEXT NOT NULL,
  owner TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
  due INTEGER NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL,
  PRIMARY KEY (item_id, event)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_checks_due ON rule_checks (owner) WHERE due;

-- A load that fails announces nothing, and rules must still have their turn.
CREATE TRIGGER rule_checks_after_load AFTER UPDATE OF state ON items
WHEN new.state != old.state AND new.state != 'pending'
BEGIN
  UPDATE rule_checks SET due = 1 WHERE item_id = new.id;
END;
`;
