import { messageOf, TascaError } from "../../model/errors.ts";
import type { Feed } from "../../model/feed.ts";
import { markSeen, seenKeys } from "../../store/feeds/entries.ts";
import { findFeed, updateFeed, type Validators, validatorsOf } from "../../store/feeds/feeds.ts";
import type { Pocket } from "../context.ts";
import type { RunJob } from "../jobs/background.ts";
import { inSlices } from "../slices.ts";
import { discoverFeed } from "./discover.ts";
import { feedReader } from "./reader.ts";
import { readReply, requestFeed } from "./request.ts";
import { saveEntry } from "./save_entry.ts";
import { getFeed, refuseIfFollowed } from "./subscriptions.ts";
import { httpForTyped } from "./trust.ts";

const MINUTE = 60_000;
const LONGEST_PAUSE_MS = 24 * 60 * MINUTE;

export const run: RunJob = async (pocket, { payload }) => {
  const feed = findFeed(pocket, payload.feed as string);
  if (feed) await checkFeed(pocket, feed);
};

/** Saves a feed's new entries and records how that went. No fault ends a subscription: it only slows the checks. */
export async function checkFeed(pocket: Pocket, feed: Feed): Promise<void> {
  const record = (changes: Partial<Feed & Validators>, pauseMs: number): void => {
    const now = pocket.now();
    const next = new Date(now.getTime() + Math.min(pauseMs, LONGEST_PAUSE_MS));
    updateFeed(pocket, feed.id, { ...changes, checked_at: now.toISOString(), next_check_at: next.toISOString() });
  };
  const { signal } = pocket.use(feedReader);
  const intervalMs = feed.interval_minutes * MINUTE;
  try {
    const validators = await takeNewEntries(pocket, feed);
    record({ ...validators, succeeded_at: pocket.now().toISOString(), failures: 0, error: null }, intervalMs);
  } catch (error) {
    const known = error instanceof TascaError ? error : null;
    // These are no fault of the feed's.
    if (known?.code === "offline" || known?.code === "storage" || signal.aborted) throw error;
    const pauseMs = Math.max(intervalMs * 2 ** feed.failures, known?.retryAfterMs ?? 0);
    record({ failures: feed.failures + 1, error: messageOf(error) }, pauseMs);
  }
}

/** The validators are stored only once every entry is in, or a crash half way would lose the rest to a 304. */
async function takeNewEntries(
  pocket: Pocket,
  feed: Feed,
  mayDiscover = !feed.succeeded_at,
): Promise<Validators | void> {
  const reply = await requestFeed(pocket, httpForTyped(pocket, feed.id), feed.url, validatorsOf(pocket, feed.id));
  if (reply.status === 304) return;
  const { feed: read } = await readReply(pocket, reply, seenKeys(pocket, feed.url));
  if (!read && mayDiscover) return await takeNewEntries(pocket, await movedToFeed(pocket, feed), false);
  if (!read) throw new TascaError("bad_reply", `${reply.url.host} sent something that is not a feed.`);
  // It may have been changed or dropped while its server was answering.
  const current = getFeed(pocket, feed.id);
  const named = { title: current.title || read.title, site_url: read.site_url ?? current.site_url };
  updateFeed(pocket, feed.id, named);
  await inSlices(pocket, read.entries, (entry) => {
    if (current.succeeded_at || current.save_existing) saveEntry(pocket, { ...current, ...named }, entry);
    else markSeen(pocket, feed.url, entry.key);
  });
  if (read.fault) throw new TascaError("bad_reply", read.fault);
  return { etag: reply.headers.get("etag"), last_modified: reply.headers.get("last-modified") };
}

/** An address that was imported, or added offline, may turn out to be a page's. */
async function movedToFeed(pocket: Pocket, feed: Feed): Promise<Feed> {
  const { url } = await discoverFeed(pocket, httpForTyped(pocket, feed.id), new URL(feed.url));
  if (url === feed.url) return feed;
  refuseIfFollowed(pocket, url);
  updateFeed(pocket, feed.id, { url });
  return { ...feed, url };
}
