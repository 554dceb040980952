import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import type { Highlight, NewHighlight } from "../../model/organising.ts";
import { getSummary } from "../../store/items.ts";
import { deleteHighlightRow, findHighlight, highlightsOf, saveHighlight } from "../../store/organise/highlights.ts";
import { insertUndo } from "../../store/organise/undos.ts";
import type { Pocket } from "../context.ts";

export interface DeletedHighlight {
  type: "highlight";
  highlight: Highlight;
}

/** Highlights a passage. Doing so again for the same passage changes the first, and makes no second. */
export function addHighlight(pocket: Pocket, itemId: string, given: NewHighlight & { created_at?: string }): Highlight {
  const { text, prefix = "", suffix = "", created_at = pocket.now().toISOString() } = given;
  return pocket.db.transaction(() => {
    const same = highlightsOf(pocket, getSummary(pocket, itemId).id)
      .find((other) => other.text === text && other.prefix === prefix && other.suffix === suffix);
    const highlight = {
      ...same ?? { id: newId(), item_id: itemId, text, prefix, suffix, created_at },
      color: given.color ?? same?.color ?? "yellow",
      note: given.note ?? same?.note ?? null,
    };
    saveHighlight(pocket, highlight);
    return highlight;
  });
}

export function getHighlight(pocket: Pocket, id: string): Highlight {
  const highlight = findHighlight(pocket, id);
  if (!highlight) throw new TascaError("not_found", `There is no highlight with the id "${id}".`);
  return highlight;
}

export function changeHighlight(pocket: Pocket, id: string, changes: Pick<NewHighlight, "color" | "note">): Highlight {
  const highlight = { ...getHighlight(pocket, id), ...changes };
  saveHighlight(pocket, highlight);
  return highlight;
}

/** Returns a token for `undo`. */
export function deleteHighlight(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const highlight = getHighlight(pocket, id);
    deleteHighlightRow(pocket, id);
    return insertUndo(pocket, { type: "highlight", highlight } satisfies DeletedHighlight);
  });
}
