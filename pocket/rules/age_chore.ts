import { rulesFor } from "../../store/rules/rules.ts";
import { listOwners } from "../../store/scope.ts";
import type { Context } from "../context.ts";
import { queueSweep } from "./rules.ts";

export function run(context: Context): void {
  for (const pocket of listOwners(context.db).map(context.pocket)) {
    for (const { id } of rulesFor(pocket, "aged")) queueSweep(pocket, id);
  }
}
