import { messageOf } from "../../../model/errors.ts";
import { listOwners } from "../../../store/scope.ts";
import type { Context } from "../../context.ts";
import { findConnections } from "./connections.ts";
import { findGaps } from "./gaps.ts";

export async function run(context: Context): Promise<void> {
  const pockets = listOwners(context.db).map((owner) => context.pocket(owner));
  for (const pocket of pockets) await findConnections(pocket);
  if (context.offline) return;
  for (const pocket of pockets) {
    await findGaps(pocket).catch((error) => context.warn(`Could not look for gaps: ${messageOf(error)}`));
  }
}
