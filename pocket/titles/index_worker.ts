// Copies bangumi-data into the database. A thread of its own gives back the memory that parsing takes.
import { parentPort, workerData } from "node:worker_threads";
import { saveMedia } from "../../store/anilist_cache.ts";
import { Database } from "../../store/database.ts";
import { readBangumi } from "./bangumi.ts";
import { named } from "./names.ts";

/** Short transactions, so that the other connections are never kept waiting. */
const ENTRIES_PER_WRITE = 500;

const entries = await readBangumi();
const db = new Database(workerData);
try {
  for (let at = 0; at < entries.length; at += ENTRIES_PER_WRITE) {
    saveMedia(db, entries.slice(at, at + ENTRIES_PER_WRITE).map(named), null);
  }
} finally {
  db.close();
}
parentPort!.postMessage("done");
