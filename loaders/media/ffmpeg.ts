import { join } from "node:path";
import { findProgram, runProgram } from "../../clients/subprocess.ts";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { LoadContext } from "../loader.ts";

/** Formats that hold their own sound. A playlist in disguise could make ffmpeg open other files. */
const CONTAINERS = "mov,mp4,m4a,matroska,webm,mp3,wav,w64,ogg,flac,aac,avi,flv,asf,aiff,caf,amr,mpeg,mpegts";
const NO_SOUND = /matches no streams|does not contain any stream/;

export function findFfmpeg({ ffmpeg_path }: Config["media"]): string | null {
  return findProgram(ffmpeg_path) ?? findProgram(join(ffmpeg_path, "ffmpeg"));
}

export function requireFfmpeg(media: Config["media"]): string {
  const program = findFfmpeg(media);
  if (!program) throw new TascaError("missing_tool", "ffmpeg was not found. Install it, or set FFMPEG_PATH.");
  return program;
}

/** Writes a file's sound as 16 kHz mono, which is what speech models hear. `output` ends ffmpeg's arguments. */
export async function extractSound(
  file: string,
  output: string[],
  { config: { media }, signal }: LoadContext,
): Promise<void> {
  const { ok, stderr } = await runProgram(requireFfmpeg(media), [
    ...["-nostdin", "-v", "error", "-protocol_whitelist", "file", "-format_whitelist", CONTAINERS],
    ...["-i", `file:${file}`, "-map", "0:a:0", "-ac", "1", "-ar", "16000", ...output],
  ], { timeoutMs: media.timeout_minutes * 60_000, signal });
  if (ok) return;
  if (NO_SOUND.test(stderr)) throw new TascaError("invalid_input", "The recording has no sound to transcribe.");
  const reason = stderr.trim().split("\n").at(-1)!.replace(`file:${file}: `, "");
  throw new TascaError("invalid_input", `ffmpeg could not read the recording (${reason}).`);
}
