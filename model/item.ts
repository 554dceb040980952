export const ITEM_KINDS = ["link", "image", "pdf", "note", "snippet", "anime", "recipe"] as const;
export type ItemKind = typeof ITEM_KINDS[number];

/** `pending` is queued or being read. `waiting` met a passing fault and will be tried again by itself. */
export type ItemState = "pending" | "waiting" | "ready" | "failed";

/** One thing in the pocket, as lists show it. Times are ISO 8601 in UTC. */
export interface ItemSummary {
  id: string;
  kind: ItemKind;
  url: string | null;
  title: string;
  /** The start of the text. */
  excerpt: string;
  summary: string | null;
  author: string | null;
  /** When the page was published or the picture was taken. */
  published: string | null;
  /** The platform that it came from, such as `youtube`, `web` or `screenshot`. */
  source: string | null;
  /** The language of the text (`en`), or of a snippet's code (`python`). */
  language: string | null;
  word_count: number;
  state: ItemState;
  /** Why the last try at reading it failed. */
  error: string | null;
  favorite: boolean;
  archived: boolean;
  read_at: string | null;
  /** The item that this note is attached to. */
  parent_id: string | null;
  has_preview: boolean;
  tags: string[];
  created_at: string;
  updated_at: string;
  trashed_at: string | null;
}

export interface Item extends ItemSummary {
  /** Markdown, except that a snippet's is its bare code. */
  content: string;
  /** What search reads: the content with no markup, or the text seen in an image. */
  text: string;
  metadata: Record<string, unknown>;
  /** The fields that a person changed, which reprocessing leaves alone. */
  edited: string[];
}

/** The fields that can be set on an item. `excerpt` counts only beside `text`, from which it is otherwise taken. */
export type ItemChanges = Partial<
  Omit<Item, "id" | "word_count" | "has_preview" | "tags" | "updated_at">
>;

/** What a stored file is to its item. `display` stands in for an original that browsers cannot show. */
export type FileRole = "original" | "preview" | "display" | "archive" | "screenshot" | "video";

export interface ItemFile {
  role: FileRole;
  /** SHA-256 of the content, in hex. */
  hash: string;
  mime: string;
  name: string | null;
  size: number;
}

/** One page of a list. */
export interface Listing<Entry> {
  items: Entry[];
  next_cursor: string | null;
}
