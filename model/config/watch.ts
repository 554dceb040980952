import { z } from "zod";
import { section } from "./fields.ts";

export const watchSettings = {
  watch: section({
    folders: z.array(z.string().trim().min(1)).default([])
      .describe("Folders whose files the server saves as they arrive, such as a phone's synced Screenshots."),
    interval_seconds: z.number().min(0.05).default(5).describe("How often a watched folder is listed."),
    settle_seconds: z.number().min(0.05).default(2).describe("How long a file must stay unchanged before it is read."),
  }),
};
