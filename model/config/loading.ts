import { z } from "zod";
import { section } from "./fields.ts";

export const loadingSettings = {
  browser: section({
    path: z.string().optional().describe("Chrome or Chromium, when it is not on PATH."),
  }),
};
