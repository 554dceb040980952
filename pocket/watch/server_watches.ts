import { join, sep } from "node:path";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { WatchedFolder } from "../../model/feed.ts";
import { tallyUnder } from "../../store/feeds/watched_files.ts";
import { FIRST_OWNER } from "../../store/scope.ts";
import type { Context, Pocket } from "../context.ts";
import { captureSource } from "../digest/capture_source.ts";
import { userPath } from "../places.ts";
import { FolderWatch } from "./folder_watch.ts";

/** A few files are what someone has just sent from their phone. More are a backlog, which must not hold others up. */
const MOST_URGENT = 10;

interface Running {
  watch: FolderWatch;
  stop: AbortController;
}

function serverWatches(): { running: Map<string, Running>; close(): void } {
  const running = new Map<string, Running>();
  return { running, close: () => running.forEach(({ stop }) => stop.abort()) };
}

/** Starts and stops watches so that they match the settings, which can change while the server runs. */
export function run(context: Context): void {
  const { running } = context.use(serverWatches);
  const wanted = new Set(context.config.watch.folders.map(userPath));
  for (const [folder, { stop }] of running) {
    if (wanted.has(folder)) continue;
    stop.abort();
    running.delete(folder);
  }
  for (const folder of wanted.difference(running)) {
    const stop = new AbortController();
    const excluded = [context.dataDir, userPath(context.config.outputs.base_dir)];
    const watch = new FolderWatch(context.pocket(), folder, { signal: stop.signal, excluded });
    running.set(folder, { watch, stop });
    saveArrivals(watch).catch((error) => {
      if (stop.signal.aborted) return;
      context.warn(`Watching ${folder}: ${messageOf(error)}`);
      // The next run starts it again.
      running.delete(folder);
    });
  }
}

async function saveArrivals(watch: FolderWatch): Promise<void> {
  const { pocket, options: { signal } } = watch;
  for await (const batch of watch.arrivals()) {
    const priority = batch.length > MOST_URGENT ? "bulk" : "soon";
    for (const file of batch) {
      if (signal.aborted) return;
      try {
        await captureSource(pocket, { input: file.path, path: file.path }, { priority });
        watch.dealtWith(file);
      } catch (error) {
        if (!(error instanceof TascaError) || error.retryable) throw error;
        if (error.code === "not_found") continue;
        pocket.warn(error.message);
        watch.dealtWith(file, error.message);
      }
    }
  }
}

/** The folders in the settings, which all fill the first owner's pocket. */
export function watchedFolders(pocket: Pocket): WatchedFolder[] {
  if (pocket.owner !== FIRST_OWNER) return [];
  const { running } = pocket.use(serverWatches);
  return pocket.config.watch.folders.map(userPath).map((path) => ({
    path,
    problem: running.get(path)?.watch.problem ?? null,
    ...tallyUnder(pocket, join(path, sep)),
  }));
}
