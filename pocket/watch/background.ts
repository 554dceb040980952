import type { Background } from "../jobs/background.ts";

export const background: Background = {
  chores: [{ name: "watched_folders", everyMs: 1000, module: () => import("./server_watches.ts") }],
};
