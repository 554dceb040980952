import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import type { Pocket } from "../context.ts";
import { askModel, hasModel } from "../enrich/models.ts";

const CHARACTERS_SHOWN = 4000;

export function requireModel(pocket: Pocket): void {
  if (hasModel(pocket, "rules")) return;
  throw new TascaError(
    "invalid_config",
    "A condition in plain language needs a model. Choose one for rules in Settings (language_models.rules).",
  );
}

/** Whether the model finds that an item meets a condition. */
export async function meets(pocket: Pocket, item: Item, condition: string): Promise<boolean> {
  requireModel(pocket);
  const { kind, title, url, author, tags, text } = item;
  const answer = await askModel(pocket, "rules", {
    instructions: "The message describes one saved item. Say whether it meets the condition below. " +
      `If the message does not show that it does, the answer is false.\n\nCondition: ${condition}`,
    material: JSON.stringify({ kind, title, url, author, tags, text: text.slice(0, CHARACTERS_SHOWN).toWellFormed() }),
    answer: z.object({ matches: z.boolean() }),
  });
  return answer?.matches === true;
}
