import { newId } from "../../../model/id.ts";
import type { ItemSummary } from "../../../model/item.ts";
import type { Priority } from "../../../model/job.ts";
import type { Pocket } from "../../context.ts";
import { enqueue } from "../../jobs/queue.ts";

export interface Happening {
  type: string;
  data: { item?: ItemSummary; tags?: string[]; rule?: { id: string; name: string } };
}

/** The body is fixed when the event happens, so that every try sends the same. */
export type Call = { webhook: string; id: string; body: string };

export function callOf(pocket: Pocket, webhook: string, { type, data }: Happening): Call {
  return { webhook, id: `msg_${newId()}`, body: JSON.stringify({ type, timestamp: pocket.now().toISOString(), data }) };
}

export function queueCall(pocket: Pocket, webhook: string, happening: Happening, priority?: Priority): void {
  const call = callOf(pocket, webhook, happening);
  // A command waits for its items' jobs. But word of a deletion must outlast the item, whose jobs go with it.
  const item = happening.type === "item.deleted" ? undefined : happening.data.item?.id;
  enqueue(pocket, { kind: "call_webhook", key: `${webhook}:${call.id}`, item, payload: call, priority });
}
