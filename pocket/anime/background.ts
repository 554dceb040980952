import type { Background } from "../jobs/background.ts";

export const background: Background = {
  jobs: {
    complete_anime: { lane: "titles", patient: true, module: () => import("./complete_job.ts") },
  },
};
