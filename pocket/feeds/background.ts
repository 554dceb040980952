import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: { check_feed: { lane: "network", module: () => import("./check.ts") } },
  chores: [{ name: "feeds", everyMs: 15_000, module: () => import("./due_chore.ts") }],
};
