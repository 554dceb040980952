import { TascaError } from "../../model/errors.ts";
import { saveHighlight } from "../../store/organise/highlights.ts";
import { takeUndo } from "../../store/organise/undos.ts";
import type { Pocket } from "../context.ts";
import { applySteps, type UndoneSteps } from "./bulk.ts";
import { type DeletedCollections, restoreCollections } from "./collections.ts";
import type { DeletedHighlight } from "./highlights.ts";
import { type DeletedTags, restoreTags } from "./tags.ts";

/** Takes back the change that gave `token`. It works once, for a day. */
export async function undo(pocket: Pocket, token: string): Promise<void> {
  const step = pocket.db.transaction(() => {
    const kept = takeUndo<UndoneSteps | DeletedTags | DeletedCollections | DeletedHighlight>(pocket, token);
    if (kept?.type === "tags") restoreTags(pocket, kept);
    if (kept?.type === "collections") restoreCollections(pocket, kept);
    if (kept?.type === "highlight") saveHighlight(pocket, kept.highlight);
    return kept;
  });
  if (!step) throw new TascaError("not_found", "That can no longer be undone.");
  if (step.type === "steps") await applySteps(pocket, step.steps);
}
