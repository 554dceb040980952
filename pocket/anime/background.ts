import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: {
    complete_anime: { lane: "titles", patient: true, module: () => import("./complete_job.ts") },
    match_anime_lists: { lane: "titles", patient: true, module: () => import("./lists/match_job.ts") },
    follow_anime_decision: { lane: "housekeeping", module: () => import("./lists/decision_job.ts") },
  },
};
