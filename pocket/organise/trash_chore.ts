import { deleteUndosBefore } from "../../store/organise/undos.ts";
import { listOwners } from "../../store/scope.ts";
import type { Context } from "../context.ts";
import { emptyTrash, TRASH_DAYS } from "./trash.ts";

const UNDO_KEPT_MS = 86_400_000;

export async function run(context: Context): Promise<void> {
  for (const pocket of listOwners(context.db).map((owner) => context.pocket(owner))) {
    await emptyTrash(pocket, TRASH_DAYS);
    deleteUndosBefore(pocket, new Date(context.now().getTime() - UNDO_KEPT_MS).toISOString());
  }
}
