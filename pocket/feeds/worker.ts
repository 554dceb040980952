import { decodeText } from "../../clients/text.ts";
import { answerCalls } from "../../clients/worker_calls.ts";
import { feedsNamedIn } from "../../formats/feeds/discover.ts";
import { type FeedFile, readFeed } from "../../formats/feeds/read.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { FeedDocument } from "../../model/feed.ts";
import { newEntries, type NewEntry } from "./entries.ts";

export interface FeedTask extends Omit<FeedFile, "bytes"> {
  /** Not a typed array, which Deno walks byte by byte on its way into a worker. */
  body: ArrayBuffer;
  /** The keys of the entries that need not be read. Left out, none is. */
  seen?: string[];
}

export interface FeedReading {
  /** Null for a file that is no feed. */
  feed: Omit<FeedDocument, "entries"> & { entries: NewEntry[] } | null;
  /** The feeds that such a file names. */
  named: string[];
}

/** A feed that cannot be read is an answer, so that the worker is kept. */
type FeedOutcome = FeedReading | { fault: string };
export type FeedCalls = { read(task: FeedTask): FeedOutcome };

function outcomeOf({ body, ...about }: FeedTask): FeedOutcome {
  const task = { ...about, bytes: new Uint8Array(body) };
  try {
    const feed = readFeed(task);
    if (!feed) return { feed, named: feedsNamedIn(decodeText(task.bytes, { ...task, markup: true }), task.url) };
    const entries = task.seen ? newEntries(feed, task.url, new Set(task.seen)) : [];
    return { feed: { ...feed, entries }, named: [] };
  } catch (error) {
    return { fault: error instanceof TascaError ? error.message : `The feed could not be read (${messageOf(error)}).` };
  }
}

answerCalls({ read: outcomeOf } satisfies FeedCalls);
