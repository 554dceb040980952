import { messageOf } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import { installModel } from "../search/models.ts";

export interface ModelDownload {
  running: boolean;
  /** Why the last try failed. */
  fault?: string;
  start(): void;
  close(): void;
}

/** Installs the search model while pages go on being served. Get it with `context.use(modelDownload)`. */
export function modelDownload(context: Context): ModelDownload {
  const closing = new AbortController();
  const download: ModelDownload = {
    running: false,
    start(): void {
      if (download.running) return;
      Object.assign(download, { running: true, fault: undefined });
      installModel(context, { signal: closing.signal })
        .catch((error) => download.fault = messageOf(error))
        .finally(() => download.running = false);
    },
    close: () => closing.abort(),
  };
  return download;
}
