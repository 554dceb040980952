import { z } from "zod";
import { count, section, serviceUrl, share } from "./fields.ts";

const size = z.number().positive();

export const coreSettings = {
  anilist: section({
    base_url: serviceUrl.default("https://graphql.anilist.co").describe("AniList's GraphQL address."),
    confidence_threshold: share.default(0.8).describe("A title this similar to an AniList title is accepted."),
  }),
  ollama: section({
    base_url: serviceUrl.default("http://127.0.0.1:11434").describe("Where Ollama listens."),
    ocr_model: z.string().default("qwen2.5vl").describe("The vision model that reads images."),
    recs_model: z.string().optional().describe("The model that suggests anime."),
  }),
  outputs: section({
    base_dir: z.string().default("./output").describe("Where `digest --output` writes."),
  }),
  network: section({
    allow: z.array(z.string()).default([]).describe(
      "Private hosts, host:port pairs or ranges (192.168.1.0/24) that any saved link may reach.",
    ),
    timeout_seconds: size.default(30).describe("How long one request may take."),
  }),
  limits: section({
    image_mb: size.default(50).describe("The largest image file."),
    image_megapixels: size.default(100).describe("The most pixels in an image, in millions."),
    page_mb: size.default(20).describe("The largest web page or text file, unpacked."),
    pdf_mb: size.default(200).describe("The largest PDF."),
    import_mb: size.default(500).describe("The largest file to import, unpacked."),
    nesting_depth: count.default(512).describe("How deep the elements of a page or imported file may nest."),
    requests_per_minute: count.default(6000).describe("How many requests one remote address may make."),
  }),
};
