import { delimiter, dirname, join } from "node:path";
import { openProxy } from "../../clients/http/proxy.ts";
import { findProgram, runProgram } from "../../clients/subprocess.ts";
import { type ErrorCode, TascaError } from "../../model/errors.ts";
import type { LoadContext } from "../loader.ts";
import { findFfmpeg } from "./ffmpeg.ts";

/** Asking about a video should be quick. Only a download gets the long limit. */
const ASKING_MS = 120_000;
/** A stream of any other kind would be fetched by ffmpeg, past the proxy. */
const OVER_HTTP = "[protocol~='^(https?|m3u8_native|http_dash_segments)$']";
const FORMATS = {
  audio: ["-f", `ba${OVER_HTTP}/b${OVER_HTTP}`, "-S", "res:360"],
  video: ["-f", `bv*${OVER_HTTP}+ba${OVER_HTTP}/b${OVER_HTTP}`, "-S", "res:1080,ext"],
};
const UNFINISHED = /\.(part|ytdl)$|\.part-Frag/;
const MEANINGS: [RegExp, ErrorCode][] = [
  [/unsupported url|no video/i, "unsupported"],
  [/error 429|too many requests/i, "rate_limited"],
  [/sign in|log ?in|logged.in|private|not a bot|cookies|error 40[13]|blocked|drm/i, "blocked"],
  [/error 4(04|10)|video unavailable|removed|not found|does not exist/i, "not_found"],
  [/timed out/i, "timed_out"],
  [/error 5\d\d|connection|unable to download/i, "unavailable"],
];

/** Runs yt-dlp on one address and returns what it printed. All its requests go through the guarded proxy. */
export async function ytDlp(
  url: URL,
  args: string[],
  context: LoadContext,
  timeoutMs: number = ASKING_MS,
): Promise<string> {
  const { http, config: { media, network }, signal } = context;
  http.guard.check(url);
  // The margin is for the pages and lists that lead to the file.
  await using proxy = await openProxy(http, media.max_mb * 1e6 * 1.1 + 5e6);
  const program = findProgram(media.ytdlp_path);
  if (!program) throw new TascaError("missing_tool", "yt-dlp was not found. Install it, or set media.ytdlp_path.");
  const { ok, stdout, stderr } = await runProgram(program, [
    ...["--ignore-config", "--no-playlist", "--playlist-items", "1", "--no-progress", "--retries", "1"],
    ...["--proxy", proxy.url, "--socket-timeout", String(network.timeout_seconds), ...args, "--", url.href],
  ], {
    timeoutMs,
    signal,
    // yt-dlp looks on PATH for a Deno to run YouTube's scripts. An exception to the proxy would skip the guard.
    env: { PATH: [Deno.env.get("PATH"), dirname(Deno.execPath())].join(delimiter), no_proxy: "", NO_PROXY: "" },
  });
  if (ok) return stdout;
  const [stopped] = proxy.failures.values();
  throw stopped ?? await failureOf(program, stderr);
}

/** Downloads a recording's sound, or the whole of it, into an empty folder. Returns the file's path. */
export async function downloadMedia(
  url: URL,
  part: keyof typeof FORMATS,
  folder: string,
  context: LoadContext,
): Promise<string> {
  const { media } = context.config;
  const ffmpeg = findFfmpeg(media);
  await ytDlp(
    url,
    [
      ...FORMATS[part],
      ...ffmpeg ? ["--ffmpeg-location", ffmpeg] : [],
      ...["--match-filters", "!is_live", "--max-filesize", String(Math.round(media.max_mb * 1e6))],
      ...["-P", folder, "-o", "media.%(ext)s"],
    ],
    context,
    media.timeout_minutes * 60_000,
  );
  const files = (await Array.fromAsync(Deno.readDir(folder))).filter(({ name }) => !UNFINISHED.test(name));
  if (files.length === 1) return join(folder, files[0].name);
  if (files.length > 1) throw new TascaError("missing_tool", "ffmpeg is needed to join this video to its sound.");
  // yt-dlp passes over such a file and still reports success.
  throw new TascaError("too_large", `The recording is live, or over the limit of ${media.max_mb} MB (media.max_mb).`);
}

async function failureOf(program: string, stderr: string): Promise<TascaError> {
  const lines = stderr.trim().split("\n");
  const reason = (lines.findLast((line) => line.startsWith("ERROR:")) ?? lines.at(-1)!).replace("ERROR:", "").trim();
  const code = MEANINGS.find(([wording]) => wording.test(reason))?.[1] ?? "bad_reply";
  // Sites break old versions within weeks, so the version is the first thing to know.
  const version = (await runProgram(program, ["--version"], { timeoutMs: ASKING_MS })).stdout.trim().slice(0, 30);
  return new TascaError(code, `yt-dlp ${version} failed: ${reason.split(" (caused by")[0].slice(0, 300)}`);
}
