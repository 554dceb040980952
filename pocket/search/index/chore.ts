import type { Context } from "../../context.ts";
import { inTurns } from "../in_turns.ts";
import { indexSlice } from "./update.ts";

/** Indexes whatever any process has changed. */
export function run(context: Context): Promise<void> {
  return inTurns(context, (pocket) => indexSlice(pocket));
}
