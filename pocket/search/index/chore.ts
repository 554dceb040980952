import { isBulkWriting } from "../../../store/transfer/bulk_writing.ts";
import type { Context } from "../../context.ts";
import { inTurns } from "../in_turns.ts";
import { indexSlice } from "./update.ts";

/** Indexes whatever any process has changed. It waits for an import, which it would slow down. */
export function run(context: Context): Promise<void> {
  return inTurns(context, (pocket) => !isBulkWriting(pocket.db) && indexSlice(pocket));
}
