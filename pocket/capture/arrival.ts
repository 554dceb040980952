import type { Arrival } from "../../model/stored_finding.ts";
import { summariesOf } from "../../store/items.ts";
import { jobsFlowingFrom } from "../../store/jobs.ts";
import type { Pocket } from "../context.ts";
import { standingFindings } from "../findings/extraction.ts";
import { nearDuplicates, relatedItems } from "../related/related.ts";

/** A job that is put off for longer than this is not worth watching for. */
const SOON_MS = 10_000;
/** Finding related items takes a search for each, which a batch of hundreds can do without. */
const MOST_WITH_RELATED = 6;

export function arrivalsOf(pocket: Pocket, ids: string[]): Arrival[] {
  let searches = 0;
  return summariesOf(pocket, ids).map((item) => {
    const soon = pocket.now().getTime() + SOON_MS;
    const busy = item.state === "pending" ||
      jobsFlowingFrom(pocket, item.id).some((job) => job.item_id === item.id && !job.error && job.run_at < soon);
    const findings = standingFindings(pocket, item.id);
    const settled = !busy && item.state === "ready";
    const duplicates = settled ? nearDuplicates(pocket, item.id) : [];
    const shown = [...findings.map(({ target_id }) => target_id), ...duplicates.map(({ id }) => id)];
    const related = settled && searches++ < MOST_WITH_RELATED ? relatedItems(pocket, item.id) : [];
    const telling = related.filter(({ id, reasons }) => !shown.includes(id) && reasons[0]?.type !== "saved_together");
    return { item, busy, findings, duplicates, related: telling.slice(0, 3) };
  });
}
