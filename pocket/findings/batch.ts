import { setImmediate as pause } from "node:timers/promises";
import { TascaError } from "../../model/errors.ts";
import type { Pocket } from "../context.ts";
import { acceptFinding, rejectFinding } from "./review.ts";

/** Accepts or rejects findings as they stand. Returns those decided: one that needs a correction first is left. */
export async function decideAll(pocket: Pocket, ids: string[], decision: "accept" | "reject"): Promise<string[]> {
  const decided: string[] = [];
  for (const id of ids) {
    try {
      await (decision === "accept" ? acceptFinding : rejectFinding)(pocket, id);
      decided.push(id);
    } catch (error) {
      if (!(error instanceof TascaError) || error.code !== "invalid_input") throw error;
    }
    await pause();
  }
  return decided;
}
