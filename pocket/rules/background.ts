import type { Background } from "../jobs/background.ts";
import { listen } from "./listener.ts";

export const background: Background = {
  jobs: {
    apply_rules: { lane: "housekeeping", module: () => import("./apply_job.ts") },
    sweep_rule: { lane: "housekeeping", module: () => import("./sweep_job.ts") },
    judge_rule: { lane: "network", patient: true, module: () => import("./judge_job.ts") },
    call_webhook: { lane: "network", module: () => import("./webhooks/call_job.ts") },
  },
  chores: [
    { name: "rules", everyMs: 5000, module: () => import("./due_chore.ts") },
    { name: "age_rules", everyMs: 3_600_000, module: () => import("./age_chore.ts") },
  ],
  listeners: [listen],
};
