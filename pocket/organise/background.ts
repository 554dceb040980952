import type { Background } from "../jobs/background.ts";

export const background: Background = {
  chores: [{ name: "trash", everyMs: 3_600_000, module: () => import("./trash_chore.ts") }],
};
