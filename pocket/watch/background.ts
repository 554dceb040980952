import type { Background } from "../jobs/background.ts";

export const background: Background = {};
