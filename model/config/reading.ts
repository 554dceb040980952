import { z } from "zod";
import { ENGINES } from "../reading.ts";
import { count, secret, section, serviceUrl } from "./fields.ts";

export const readingSettings = {
  ocr: section({
    engine: z.enum(ENGINES).default("local").describe("The engine that reads images."),
    smart: z.boolean().default(false).describe("Read an image again with Ollama when the first result is poor."),
    workers: count.optional().describe("How many images are read at once. The default follows the processor."),
    idle_seconds: z.number().positive().default(15).describe("How long an idle reader keeps its memory."),
    stall_seconds: z.number().positive().default(120).describe("How long a reader may stall before it is replaced."),
  }),
  google_vision: section({
    api_key: secret.optional().describe("A Cloud Vision API key."),
    credentials_file: z.string().optional().describe("A service account's JSON key file."),
    base_url: serviceUrl.default("https://vision.googleapis.com").describe("Cloud Vision's address."),
  }),
};
