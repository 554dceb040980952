import { TascaError } from "../../../model/errors.ts";
import { countToEmbed } from "../../../store/search/vectors.ts";
import type { Context } from "../../context.ts";
import { inTurns } from "../in_turns.ts";
import { activeModel } from "./model.ts";

const REST_MS = 60_000;

function lastFault(): { message?: string; until: number } {
  return { until: 0 };
}

/** Embeds the items that wait. A model that fails is left alone for a while, and each fault is reported once. */
export async function run(context: Context): Promise<void> {
  const fault = context.use(lastFault);
  if (context.now().getTime() < fault.until) return;
  try {
    await inTurns(context, async (pocket) => {
      const model = activeModel(pocket);
      if (!model || !countToEmbed(pocket, model.id, 1)) return false;
      const { embedBatch } = await import("./embed.ts");
      return await embedBatch(pocket, model) > 0;
    });
    fault.message = undefined;
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    const known = error.code === "offline" || error.message === fault.message;
    Object.assign(fault, { message: error.message, until: context.now().getTime() + REST_MS });
    if (!known) throw error;
  }
}
