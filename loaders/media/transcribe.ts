import { join } from "node:path";
import { z } from "zod";
import { findProgram, runProgram, scratchFolder } from "../../clients/subprocess.ts";
import type { TranscriptCue } from "../../model/document.ts";
import { TascaError } from "../../model/errors.ts";
import type { LoadContext } from "../loader.ts";
import { listOf } from "../sources/shared/fields.ts";
import { subtitleCues } from "./cues.ts";
import { extractSound, requireFfmpeg } from "./ffmpeg.ts";

/** Turns an audio or video file into timed text. */
export type Transcriber = (file: string) => Promise<TranscriptCue[]>;

const WHISPER = ["whisper", "{input}", "--model", "base", "--output_format", "vtt", "--output_dir", "{output_dir}"];
const RESULT_TYPES = [".vtt", ".srt", ".txt"];
/** Services take 25 MB at most, and some models little more than twenty minutes. */
const PIECE_SECONDS = 600;
const Heard = z.object({ text: z.string(), segments: listOf(z.object({ start: z.number(), text: z.string() })) });

/** The configured command, else the configured service, else `whisper` on PATH. Throws `missing_tool` with none. */
export function transcriberFor(context: LoadContext): Transcriber {
  const { command, base_url } = context.config.transcription;
  const [name, ...args] = command ?? WHISPER;
  const program = findProgram(name);
  if (!program && !base_url) {
    const message = command
      ? `${name} was not found. Correct transcription.command.`
      : "Speech is transcribed only with Whisper installed, or with transcription.command or transcription.base_url set.";
    throw new TascaError("missing_tool", message);
  }
  requireFfmpeg(context.config.media);
  const local = program && (command || !base_url);
  return (file) => local ? byCommand(file, program, args, context) : byService(file, base_url!, context);
}

async function byCommand(
  file: string,
  program: string,
  args: string[],
  context: LoadContext,
): Promise<TranscriptCue[]> {
  await using folder = await scratchFolder();
  const input = join(folder.path, "speech.wav");
  await extractSound(file, [input], context);
  const filled = (args.some((arg) => arg.includes("{input}")) ? args : [...args, "{input}"])
    .map((arg) => arg.replaceAll("{input}", input).replaceAll("{output_dir}", folder.path));
  const timeoutMs = context.config.media.timeout_minutes * 60_000;
  const { ok, stdout, stderr } = await runProgram(program, filled, { timeoutMs, signal: context.signal });
  if (!ok) throw new TascaError("bad_reply", `The transcription command failed: ${stderr.trim().split("\n").at(-1)}`);
  const names = await namesIn(folder.path);
  const [result] = RESULT_TYPES.flatMap((type) => names.filter((name) => name.endsWith(type)));
  return subtitleCues(result ? await Deno.readTextFile(join(folder.path, result)) : stdout);
}

async function byService(file: string, base: string, context: LoadContext): Promise<TranscriptCue[]> {
  await using folder = await scratchFolder();
  const pieces = [
    "-b:a",
    "48k",
    "-f",
    "segment",
    "-segment_time",
    String(PIECE_SECONDS),
    join(folder.path, "%05d.mp3"),
  ];
  await extractSound(file, pieces, context);
  const cues: TranscriptCue[] = [];
  for (const [index, name] of (await namesIn(folder.path)).entries()) {
    const { text, segments } = await ask(await Deno.readFile(join(folder.path, name)), base, context);
    for (const heard of segments.length > 0 ? segments : [{ start: 0, text }]) {
      if (heard.text.trim()) cues.push({ seconds: index * PIECE_SECONDS + heard.start, text: heard.text.trim() });
    }
  }
  return cues;
}

async function ask(
  sound: Uint8Array<ArrayBuffer>,
  base: string,
  { http, config }: LoadContext,
): Promise<z.output<typeof Heard>> {
  const { model, api_key } = config.transcription;
  const form = new FormData();
  form.set("model", model);
  // Only Whisper models give times. The others refuse a request for them.
  form.set("response_format", model.toLowerCase().includes("whisper") ? "verbose_json" : "json");
  form.set("file", new Blob([sound], { type: "audio/mpeg" }), "speech.mp3");
  const encoded = new Response(form);
  const reply = await http.allowing(base).request(`${base}/audio/transcriptions`, {
    headers: { ...Object.fromEntries(encoded.headers), ...api_key && { authorization: `Bearer ${api_key}` } },
    body: await encoded.bytes(),
    timeoutMs: config.media.timeout_minutes * 60_000,
  });
  if (reply.status === 401) {
    throw new TascaError("missing_tool", "The transcription service refused the key. Check transcription.api_key.");
  }
  if (reply.status === 404) {
    throw new TascaError(
      "missing_tool",
      `${base} does not transcribe with ${model}. Check transcription.base_url and model.`,
    );
  }
  return reply.orThrow().json(Heard);
}

async function namesIn(folder: string): Promise<string[]> {
  return (await Array.fromAsync(Deno.readDir(folder), ({ name }) => name)).sort();
}
