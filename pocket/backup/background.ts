import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: { backup: { lane: "transfers", module: () => import("./job.ts") } },
  chores: [{ name: "backup", everyMs: 60_000, module: () => import("./schedule.ts") }],
};
