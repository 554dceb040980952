export const sql = `
CREATE TABLE recipes (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  recipe TEXT NOT NULL
) STRICT;

-- What a joined recipe was made from, so that it can be taken apart again.
CREATE TABLE recipe_parts (
  item_id TEXT NOT NULL REFERENCES items (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  source_id TEXT REFERENCES items (id) ON DELETE SET NULL,
  part TEXT NOT NULL,
  PRIMARY KEY (item_id, position)
) STRICT;
CREATE INDEX recipe_parts_by_source ON recipe_parts (source_id);
`;
