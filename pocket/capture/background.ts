import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: {
    read: { lane: "images", fillsItem: true, module: () => import("../images/read_job.ts") },
    reread: { lane: "transfers", module: () => import("../images/reread_job.ts") },
    confirm: { lane: "titles", patient: true, module: () => import("../findings/confirm_job.ts") },
  },
  chores: [
    { name: "memory", everyMs: 4000, module: () => import("../jobs/memory_chore.ts") },
    { name: "picture_cache", everyMs: 24 * 3_600_000, module: () => import("../pictures/prune_chore.ts") },
    { name: "unused_files", everyMs: 24 * 3_600_000, module: () => import("../items/unused_files_chore.ts") },
  ],
};
