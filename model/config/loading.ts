import { z } from "zod";
import { count, secret, section, serviceUrl } from "./fields.ts";

const amount = z.number().positive();

export const loadingSettings = {
  loading: section({
    timeout_seconds: amount.default(120).describe("How long reading one PDF's text or one page of its scans may take."),
    host_pause_seconds: z.number().min(0).default(0.5).describe("The pause between two saved links on one site."),
    ocr_pages: count.default(200).describe("The most scanned pages of one PDF that go through OCR."),
  }),
  browser: section({
    enabled: z.boolean().default(true).describe("Use a browser for pages that need scripts, and for screenshots."),
    path: z.string().optional().describe("Chrome or Chromium, when it is not on PATH."),
    timeout_seconds: amount.default(45).describe("How long the browser may spend on one page."),
    idle_seconds: amount.default(30).describe("How long an unused browser stays open."),
  }),
  firecrawl: section({
    api_key: secret.optional().describe("With a key, a link that nothing else can load is sent to Firecrawl."),
    base_url: serviceUrl.default("https://api.firecrawl.dev").describe("Firecrawl's address."),
  }),
  media: section({
    ytdlp_path: z.string().default("yt-dlp").describe("The yt-dlp program."),
    ffmpeg_path: z.string().default("ffmpeg").describe("The ffmpeg program, or the folder that holds it."),
    max_mb: amount.default(500).describe("The largest audio or video file."),
    timeout_minutes: amount.default(60).describe("How long one download, conversion or transcription may take."),
  }),
  transcription: section({
    command: z.array(z.string()).min(1).optional().describe(
      "A local Whisper program and its arguments, with {input} for a WAV file and {output_dir} for its results.",
    ),
    base_url: serviceUrl.optional().describe("An OpenAI-compatible service, such as https://api.openai.com/v1."),
    api_key: secret.optional().describe("That service's key."),
    model: z.string().default("whisper-1").describe("That service's transcription model."),
  }),
  archive: section({
    automatic: z.boolean().default(false).describe("Archive every link once it has loaded."),
    screenshot: z.boolean().default(true).describe("An archive includes a full-page screenshot."),
    video: z.boolean().default(false).describe("An archive includes the page's video, fetched by yt-dlp."),
    max_mb: amount.default(50).describe("The most pictures, styles and fonts to put into one archived page."),
  }),
  link_check: section({
    enabled: z.boolean().default(false).describe("Look for dead links while the server runs."),
    every_days: amount.default(30).describe("How often each link is checked."),
  }),
};
