import { runChain } from "../../loaders/chain.ts";
import { type LoadContext, LoadFailure } from "../../loaders/loader.ts";
import { LoaderError } from "../../loaders/loader_error.ts";
import { sourceLoaders } from "../../loaders/sources/registry.ts";
import { pageOf } from "../../loaders/web/fetch_page.ts";
import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import { findItem, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import type { RunJob } from "../jobs/background.ts";
import { loadContext } from "./loading.ts";
import { politely } from "./politeness.ts";
import { httpFor } from "./trust.ts";

/** A reply larger than this is no error page, so the rest of it is not needed. */
const ENOUGH_BYTES = 2e6;
/** A name that does not resolve may be this machine's fault, so it counts only once it has lasted. */
const VANISHED_AFTER_MS = 7 * 24 * 3_600_000;

type Verdict = { state: "alive" | "unknown" } | { state: "gone" | "unresolved"; reason: string };

/** Marks a link that is gone with `metadata.dead_since`, and unmarks one that is back. Its content is never touched. */
export const run: RunJob = async (pocket, job) => {
  const item = findItem(pocket, job.item_id!);
  if (!item?.url) return;
  const url = new URL(item.url);
  return await politely(pocket, job, url, async () => {
    const verdict = await look(url, loadContext(pocket, httpFor(pocket, item))).then(
      (): Verdict => ({ state: "alive" }),
      verdictOf,
    );
    if (findItem(pocket, item.id)) record(pocket, item, verdict);
  });
};

async function look(url: URL, context: LoadContext): Promise<void> {
  // A deleted post or video often still answers 200, and only its own loader can tell.
  const sources = sourceLoaders.filter((loader) => loader.matches(url));
  try {
    if (sources.length > 0) return void await runChain(url, sources, context);
  } catch (error) {
    if (!(error instanceof LoaderError)) throw error;
    const { failure } = error;
    if (
      failure.code !== "unsupported" &&
      (failure.code !== "not_found" || (failure instanceof LoadFailure && failure.definite))
    ) throw failure;
  }
  const reply = await context.http.request(url, { maxBytes: ENOUGH_BYTES });
  if (reply.ok && !reply.headers.get("content-type")?.includes("html")) return;
  await context.readPage(pageOf(reply));
}

function verdictOf(error: unknown): Verdict {
  if (!(error instanceof TascaError) || error.code === "offline" || error.code === "rate_limited") throw error;
  if (error.code === "not_found") return { state: "gone", reason: error.message };
  if (error.code === "too_large") return { state: "alive" };
  const unresolved = error.cause instanceof Error && "code" in error.cause && error.cause.code === "ENOTFOUND";
  // A wall, an outage or a slow answer says nothing about the page.
  return unresolved ? { state: "unresolved", reason: error.message } : { state: "unknown" };
}

function record(pocket: Pocket, { id, metadata }: Item, verdict: Verdict): void {
  const now = pocket.now();
  const since = (key: string): string => typeof metadata[key] === "string" ? metadata[key] : now.toISOString();
  const unresolvedSince = verdict.state === "unresolved" ? since("unresolved_since") : undefined;
  const vanished = unresolvedSince !== undefined && now.getTime() - Date.parse(unresolvedSince) >= VANISHED_AFTER_MS;
  const mark = "reason" in verdict && (verdict.state === "gone" || vanished)
    ? { dead_since: since("dead_since"), dead_reason: verdict.reason }
    : verdict.state === "alive" && { dead_since: undefined, dead_reason: undefined };
  const changes = { ...mark, unresolved_since: unresolvedSince };
  // A link that is as it was is not written to, so that it does not look freshly changed.
  if (Object.entries(changes).some(([key, value]) => metadata[key] !== value)) {
    updateItem(pocket, id, { metadata: changes });
  }
}
