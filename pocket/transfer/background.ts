import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: { import: { lane: "transfers", module: () => import("./import/job.ts") } },
  chores: [{ name: "scratch", everyMs: 24 * 3_600_000, module: () => import("./scratch_chore.ts") }],
};
