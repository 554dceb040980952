import { findBrowser } from "../../clients/browser/launch.ts";
import { createOllama } from "../../clients/ollama.ts";
import { findProgram } from "../../clients/subprocess.ts";
import { findFfmpeg } from "../../loaders/media/ffmpeg.ts";
import { sampleFiles } from "../capture/samples.ts";
import { imageReader } from "../images/reader.ts";
import { activeModel } from "../search/meaning/model.ts";
import type { Checks, Verdict } from "./check.ts";

const optional = (found: string | null | undefined, absent: string): Verdict =>
  found ? { state: "ok", detail: found } : { state: "absent", detail: absent };

/** Tries the OCR engine on a sample, and looks for each optional tool. */
export const TOOL_CHECKS: Checks = {
  async "local OCR"(context) {
    const [{ name, bytes }] = await sampleFiles();
    const { lines } = (await context.use(imageReader).read(bytes, { name, engine: "local" })).reading;
    return { state: lines.length > 0 ? "ok" : "problem", detail: `Read ${lines.length} lines of a sample.` };
  },
  "Google Vision": ({ config: { google_vision: { api_key, credentials_file } } }) =>
    optional(
      credentials_file ?? (api_key && "An API key is set."),
      "No key is set. It is only needed for --engine google.",
    ),
  async Ollama({ config, http }) {
    const models = await createOllama(config.ollama, http).models().catch(() => null);
    const why = http.offline ? "Not asked, because Tasca is offline." : `Not answering at ${config.ollama.base_url}.`;
    return optional(
      models && `Has ${models.join(", ") || "no models"}.`,
      `${why} It adds --smart, summaries and suggestions.`,
    );
  },
  "search model": (context) =>
    optional(activeModel(context)?.id, 'Search is by words only. "tasca models install" adds meaning.'),
  browser: ({ config }) =>
    optional(
      findBrowser(config.browser.path),
      "No Chrome or Chromium. It adds pages that need scripts, and PDF export.",
    ),
  "yt-dlp": ({ config }) =>
    optional(findProgram(config.media.ytdlp_path), "Not on PATH. It adds video from more sites."),
  ffmpeg: ({ config }) =>
    optional(findFfmpeg(config.media), "Not on PATH. It is needed to transcribe audio and video."),
  transcription: ({ config: { transcription: { command, base_url } } }) =>
    optional(
      command ? findProgram(command[0]) : base_url,
      "No Whisper command or service is set up, so speech is not transcribed.",
    ),
};
