import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { TascaError } from "../../model/errors.ts";
import type { Database } from "../../store/database.ts";
import {
  type FileUse,
  fileUses,
  forgetFile,
  reindex,
  strandedItems,
  structuralFaults,
  tablesWithOrphans,
} from "../../store/health.ts";
import { getSummary } from "../../store/items.ts";
import { countJobs } from "../../store/jobs.ts";
import { formatVersion } from "../../store/open.ts";
import { listOwners } from "../../store/scope.ts";
import { reprocessItem } from "../capture/reprocess.ts";
import type { Context } from "../context.ts";
import { checkIndex, rebuildIndex } from "../search/health.ts";
import type { Checks, Verdict } from "./check.ts";

const UNREADABLE = "part of it cannot be read";

export const POCKET_CHECKS: Checks = {
  database: checkDatabase,
  "search index": checkSearch,
  files: checkFiles,
  jobs: checkJobs,
};

function checkDatabase({ db }: Context, repair: boolean): Verdict {
  const [first] = faultsOf(db);
  if (!first) return { state: "ok", detail: `${db.path} (format ${formatVersion(db)})` };
  if (repair && first !== UNREADABLE) reindex(db);
  if (repair && faultsOf(db).length === 0) {
    return { state: "repaired", detail: "Its indexes were damaged, and have been rebuilt." };
  }
  return { state: "problem", detail: `${db.path} is damaged (${first}). Restore a backup.` };
}

function faultsOf(db: Database): string[] {
  try {
    return [...structuralFaults(db), ...tablesWithOrphans(db).map((table) => `${table} has stray rows`)];
  } catch (error) {
    // The usual message for this would send the person to the doctor.
    if (error instanceof TascaError && error.code === "storage") return [UNREADABLE];
    throw error;
  }
}

function checkSearch(context: Context, repair: boolean): Verdict {
  const { problems, waiting } = checkIndex(context);
  if (problems.length === 0) {
    return { state: "ok", detail: waiting ? `Sound, with ${waiting} still to index.` : "Sound." };
  }
  if (!repair) return { state: "problem", detail: problems.join(" ") };
  rebuildIndex(context);
  return { state: "repaired", detail: `${problems.join(" ")} It has been rebuilt.` };
}

async function checkFiles(context: Context, repair: boolean): Promise<Verdict> {
  const byHash = Map.groupBy(fileUses(context.db), ({ hash }) => hash);
  const broken: FileUse[] = [];
  for (const [hash, uses] of byHash) {
    if (await hashOnDisk(context.files.path(hash)) === hash) continue;
    broken.push(...uses);
    // Set aside, so that saving the same content again writes a good copy.
    if (repair) await Deno.rename(context.files.path(hash), `${context.files.path(hash)}.damaged`).catch(() => {});
  }
  if (broken.length === 0) return { state: "ok", detail: `${byHash.size} stored, all whole.` };
  const lost = repair ? broken.filter((use) => !remake(context, use, broken)) : broken;
  if (lost.length === 0) {
    return { state: "repaired", detail: `${broken.length} damaged or missing pictures will be made again.` };
  }
  const names = lost.slice(0, 5).map(({ role, title, item_id }) => `the ${role} of "${title}" (${item_id})`).join(", ");
  return {
    state: "problem",
    detail: `${lost.length} damaged or missing: ${names}. Save them again, or restore a backup.`,
  };
}

/** Only pictures that Tasca made itself can be had again, and only while their original is whole. */
function remake(context: Context, use: FileUse, broken: FileUse[]): boolean {
  const originalLost = broken.some(({ item_id, role }) => item_id === use.item_id && role === "original");
  if (originalLost || !["preview", "display"].includes(use.role)) return false;
  const pocket = context.pocket(use.owner);
  forgetFile(context.db, use);
  // A recipe borrows its source's picture, and gets it back when that is read again.
  if (getSummary(pocket, use.item_id).kind !== "recipe") reprocessItem(pocket, use.item_id, { priority: "bulk" });
  return true;
}

async function hashOnDisk(path: string): Promise<string | null> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk);
    return hash.digest("hex");
  } catch {
    return null;
  }
}

function checkJobs(context: Context, repair: boolean): Verdict {
  const stranded = strandedItems(context.db);
  if (stranded.length > 0) {
    if (repair) {
      for (const { owner, id } of stranded) reprocessItem(context.pocket(owner), id, { priority: "bulk" });
    }
    const fault = `${stranded.length} unread items had no job to read them.`;
    return repair
      ? { state: "repaired", detail: `${fault} They are queued again.` }
      : { state: "problem", detail: fault };
  }
  const counts = listOwners(context.db).map((owner) => countJobs(context.pocket(owner)));
  const [toDo, failed] = counts.reduce(([a, b], { queued, running, failed }) => [a + queued + running, b + failed], [
    0,
    0,
  ]);
  return {
    state: "ok",
    detail: `${toDo} to do, ${failed} failed.${toDo ? ' They go on while "tasca serve" runs.' : ""}`,
  };
}
