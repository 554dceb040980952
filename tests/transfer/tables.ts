import type { Database } from "../../store/database.ts";

const because = (reason: string, tables: string) =>
  Object.fromEntries(tables.split(" ").map((table) => [table, reason]));

/** The tables that the JSON export leaves out on purpose. Any other belongs in store/transfer/sections.ts. */
export const LEFT_OUT: Record<string, string> = {
  ...because("Its columns are part of each item.", "item_bodies"),
  ...because(
    "It is built again from the rest.",
    "item_counts search_stale search_parts search_index search_tokens search_entries search_words search_vectors",
  ),
  ...because(
    "It can be fetched again.",
    "anilist_media anilist_names anilist_searches anilist_index_editions anilist_recommendations",
  ),
  ...because("It is work in hand, or a way to undo some.", "jobs imports import_skips rule_checks undos anime_merges"),
  ...because("It ties accounts of one server together.", "shares share_recipients contributions comments follows"),
  ...because("It is about this machine.", "watched_files"),
  ...because("It holds accounts or secrets.", "users credentials invitations incoming_webhooks collection_feed_keys"),
};

export function tablesOf(db: Database) {
  return db.column<string>(
    "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'virtual') AND name NOT LIKE 'sqlite%'",
  );
}
