import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: {
    load: { lane: "network", fillsItem: true, module: () => import("./load_job.ts") },
    preview: { lane: "network", module: () => import("./preview_job.ts") },
    archive: { lane: "transfers", module: () => import("./archive_job.ts") },
    check_link: { lane: "network", module: () => import("./check_job.ts") },
  },
  chores: [{ name: "dead_links", everyMs: 3_600_000, module: () => import("./check_chore.ts") }],
};
