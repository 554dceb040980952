export const sql = `
CREATE TABLE recipes (
  item_id TEXT PRIMARY KEY REFERENCES items (id) ON DELETE CASCADE,
  recipe TEXT NOT NULL
) STRICT;
`;
