import { TascaError } from "../../model/errors.ts";
import type { Feed, FeedSettings, NewFeed } from "../../model/feed.ts";
import { deleteFeed, findFeed, insertFeed, listFeeds, updateFeed } from "../../store/feeds/feeds.ts";
import { insertUndo, takeUndo } from "../../store/organise/undos.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import { checkHandFilled } from "../organise/membership.ts";
import { feedAddress } from "./address.ts";
import { discoverFeed, type FoundFeed } from "./discover.ts";
import { trustTyped } from "./trust.ts";

export function getFeed(pocket: Pocket, id: string): Feed {
  const feed = findFeed(pocket, id);
  if (!feed) throw new TascaError("not_found", `There is no feed with the id "${id}".`);
  return feed;
}

export function refuseIfFollowed(pocket: Pocket, url: string): void {
  const known = listFeeds(pocket).find((feed) => URL.parse(feed.url)?.href === URL.parse(url)?.href);
  if (known) throw new TascaError("conflict", `You already follow "${known.title || known.url}".`);
}

/** Follows the feed at an address that the person typed. Offline, finding it is left to its first check. */
export async function subscribe(pocket: Pocket, { url: given, ...settings }: NewFeed): Promise<Feed> {
  const typed = feedAddress(given);
  if (settings.collection_id) checkHandFilled(pocket, settings.collection_id);
  const trusted = pocket.config.auth.mode === "single";
  const found: FoundFeed = pocket.offline
    ? { url: typed.href }
    : await discoverFeed(pocket, trusted ? pocket.http.allowing(typed) : pocket.http, typed);
  return pocket.db.transaction(() => {
    refuseIfFollowed(pocket, found.url);
    const id = insertFeed(pocket, { ...found, ...settings, title: settings.title || found.title });
    trustTyped(pocket, id, typed);
    if (!settings.paused) queueCheck(pocket, id);
    return getFeed(pocket, id);
  });
}

export function queueCheck(pocket: Pocket, id: string): void {
  enqueue(pocket, { kind: "check_feed", key: id, payload: { feed: id }, priority: "soon" });
}

export function changeFeed(pocket: Pocket, id: string, changes: FeedSettings): Feed {
  const { interval_minutes, checked_at } = getFeed(pocket, id);
  if (changes.collection_id) checkHandFilled(pocket, changes.collection_id);
  const minutes = changes.interval_minutes ?? interval_minutes;
  const next = checked_at && minutes !== interval_minutes ? new Date(Date.parse(checked_at) + minutes * 60_000) : null;
  updateFeed(pocket, id, { ...changes, next_check_at: next?.toISOString() });
  return getFeed(pocket, id);
}

/** Stops following a feed. What it saved stays. Returns a token for `resubscribe`. */
export function unsubscribe(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const feed = getFeed(pocket, id);
    deleteFeed(pocket, id);
    return insertUndo(pocket, { type: "feed", feed });
  });
}

export function resubscribe(pocket: Pocket, token: string): void {
  pocket.db.transaction(() => {
    const feed = takeUndo<{ feed?: Feed }>(pocket, token)?.feed;
    if (!feed) throw new TascaError("not_found", "That can no longer be undone.");
    refuseIfFollowed(pocket, feed.url);
    insertFeed(pocket, feed);
  });
}
