import { dueItemIds } from "../../store/rules/progress.ts";
import { listOwners } from "../../store/scope.ts";
import type { Context } from "../context.ts";
import { inSlices } from "../slices.ts";
import { applyRules } from "./apply_job.ts";

const MOST_AT_A_TIME = 2000;

/** Gives rules their turn at the items whose loading failed, which no event tells of. */
export async function run(context: Context): Promise<void> {
  for (const pocket of listOwners(context.db).map(context.pocket)) {
    await inSlices(pocket, dueItemIds(pocket, MOST_AT_A_TIME), (id) => applyRules(pocket, id, "bulk"));
  }
}
