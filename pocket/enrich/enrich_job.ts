import type { Priority } from "../../model/job.ts";
import { summariesOf } from "../../store/items.ts";
import type { RunJob } from "../jobs/background.ts";
import { enrichItem } from "./enrich.ts";

export const run: RunJob = (pocket, { item_id, payload }) => {
  if (summariesOf(pocket, [item_id!]).length > 0) enrichItem(pocket, item_id!, payload.priority as Priority);
};
