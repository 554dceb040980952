import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { TascaError } from "../../model/errors.ts";

/** The rows of paku's table `anime_entries`. Its columns differ between versions, so all of them are read. */
export async function readPakuEntries(
  { name, bytes }: { name: string; bytes: Uint8Array },
): Promise<Record<string, unknown>[]> {
  // SQLite writes beside a file that it opens, and paku may be using the original.
  const folder = await Deno.makeTempDir({ prefix: "tasca-paku-" });
  try {
    await Deno.writeFile(join(folder, "paku.db"), bytes);
    return entriesIn(join(folder, "paku.db"), name);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

function entriesIn(path: string, name: string): Record<string, unknown>[] {
  let db: DatabaseSync | undefined;
  try {
    db = new DatabaseSync(path);
    db.exec("PRAGMA trusted_schema = OFF");
    // A view of that name could be a query that never ends.
    if (db.prepare("SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name = 'anime_entries'").get()) {
      return db.prepare("SELECT * FROM anime_entries").all();
    }
  } catch (cause) {
    throw new TascaError("invalid_input", `${name} is damaged, or is not a database. Copy paku_web.db again.`, {
      cause,
    });
  } finally {
    db?.close();
  }
  throw new TascaError("invalid_input", `${name} has no table anime_entries. Stop paku, then copy its paku_web.db.`);
}
