import { linksAfter } from "../../store/links.ts";
import { listOwners } from "../../store/scope.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Context, Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";

const KEY = "link_check.round";
/** An hour's share. It gets through more than 100,000 links a month. */
const BATCH = 200;
const DAY_MS = 24 * 3_600_000;

/** One pass through a person's links, oldest first. */
interface Round {
  started: number;
  /** The last link that was queued, or null once all have been. */
  reached: number | null;
}

export function run(context: Context): void {
  if (!context.config.link_check.enabled || context.offline) return;
  for (const owner of listOwners(context.db)) context.db.transaction(() => queueNextBatch(context.pocket(owner)));
}

function queueNextBatch(pocket: Pocket): void {
  const now = pocket.now().getTime();
  const last = readSetting<Round>(pocket, KEY) ?? { started: 0, reached: null };
  if (last.reached === null && now - last.started < pocket.config.link_check.every_days * DAY_MS) return;
  const links = linksAfter(pocket, last.reached ?? 0, BATCH);
  for (const { id } of links) {
    enqueue(pocket, { kind: "check_link", item: id, payload: { priority: "bulk" }, priority: "bulk" });
  }
  const started = last.reached === null ? now : last.started;
  writeSetting(pocket, KEY, { started, reached: links.length === BATCH ? links[BATCH - 1].seq : null } satisfies Round);
}
