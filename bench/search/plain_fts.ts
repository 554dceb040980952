import { Database } from "../../store/database.ts";

const WORD = /[\p{L}\p{N}]+/gu;

/** The peer: FTS5 as its manual shows it, with the Porter stemmer and its own BM25 and snippets. */
export class PlainFts {
  readonly #db: Database;

  /** `documents` are read only if the file does not hold them yet. */
  constructor(path: string, documents: () => Iterable<{ id: string; title: string; text: string }>) {
    const db = this.#db = new Database(path);
    db.exec(
      "CREATE VIRTUAL TABLE IF NOT EXISTS docs USING fts5 (id UNINDEXED, title, text, tokenize = 'porter unicode61')",
    );
    if (db.get("SELECT 1 FROM docs")) return;
    db.transaction(() => {
      for (const { id, title, text } of documents()) db.run("INSERT INTO docs VALUES (?, ?, ?)", id, title, text);
    });
  }

  search(query: string, operator: "AND" | "OR", limit: number): string[] {
    const words = [...new Set(query.toLowerCase().match(WORD))].map((word) => `"${word}"`).join(` ${operator} `);
    const sql = "SELECT id, snippet(docs, 2, '[', ']', '…', 30) FROM docs WHERE docs MATCH ? ORDER BY rank LIMIT ?";
    return words ? this.#db.column(sql, words, limit) : [];
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}
