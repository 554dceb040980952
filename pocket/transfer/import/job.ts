import { join } from "node:path";
import { messageOf } from "../../../model/errors.ts";
import type { DateOrder } from "../../../model/transfer.ts";
import { endImport, getImport, saveImportProgress } from "../../../store/transfer/imports.ts";
import type { RunJob } from "../../jobs/background.ts";
import { jobRunner } from "../../jobs/runner.ts";
import { importFile } from "./import_file.ts";
import { scratchFolder } from "./uploads.ts";

export const run: RunJob = async (pocket, job) => {
  const { id, dateOrder } = job.payload as { id: string; dateOrder?: DateOrder };
  const path = join(scratchFolder(pocket), id);
  const runner = pocket.use(jobRunner);
  const { name, state, ...resume } = getImport(pocket, id);
  try {
    if (state === "running") {
      const report = await importFile(pocket, { name, path }, {
        dateOrder,
        resume,
        onProgress: (progress) => saveImportProgress(pocket, id, progress) && !runner.closed,
      });
      if (runner.closed) return;
      pocket.db.transaction(() => {
        saveImportProgress(pocket, id, { ...getImport(pocket, id, { brief: true }), report });
        endImport(pocket, id, "done");
      });
    }
  } catch (error) {
    // The server is stopping. The file stays, and the next start carries on.
    if (runner.closed) throw error;
    endImport(pocket, id, "failed", messageOf(error));
  }
  await Deno.remove(path).catch(() => {});
};
