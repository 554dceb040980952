/** The headings that each field goes by, as `columnName` spells them, the most telling first. */
export const HEADINGS = {
  url: ["url", "href", "uri", "link", "address", "web address", "website", "indirizzo"],
  title: ["title", "name", "titolo", "nome"],
  // deno-fmt-ignore
  added: [
    "time added", "created", "created at", "creation date", "timestamp", "saved date", "saved at", "date added", "added",
    "add date", "last interaction date", "date", "time", "data",
  ],
  tags: ["tags", "tag", "labels", "document tags", "keywords", "etichette"],
  folder: ["folder", "folders", "collection", "collections", "category", "cartella"],
  note: ["note", "notes", "comment", "comments", "description", "nota"],
  description: ["excerpt", "summary"],
  selection: ["selection"],
  highlights: ["highlights"],
  content: ["content"],
  author: ["author", "autore"],
  language: ["language"],
  status: ["status", "state"],
  read: ["read", "is read", "seen"],
  archived: ["archived", "is archived"],
  favorite: ["favorite", "favourite", "favorited", "starred", "is starred"],
} as const;

/** The columns that tell one program's table from another's. */
export const SIGNATURES: [source: string, columns: string[]][] = [
  ["pocket-csv", ["time added"]],
  ["instapaper-csv", ["selection", "folder"]],
  ["wallabag-csv", ["content", "mime type"]],
  ["raindrop-csv", ["folder", "created", "excerpt"]],
  ["raindrop-csv", ["folder", "created", "note"]],
];
