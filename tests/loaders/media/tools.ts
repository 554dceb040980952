import { join } from "node:path";
import { scratchFolder } from "../../../clients/subprocess.ts";

const YT_DLP = `
while [ $# -gt 0 ]; do
  case "$1" in
    --version) echo 2026.08.19; exit ;;
    -J) describe=yes ;;
    -P) folder=$2 ;;
    --sub-langs) language=$2 ;;
    --proxy) proxy=$2 ;;
  esac
  shift
done
answer="$(dirname "$0")/answer"
[ -n "$proxy" ] || exit 2
if grep -q ^ERROR "$answer"; then cat "$answer" >&2; exit 1
elif [ -n "$describe" ]; then cat "$answer"
elif [ -n "$language" ]; then printf 'WEBVTT\\n\\n00:01.000 --> 00:02.000\\nsubtitles in %s\\n' "$language" > "$folder/s.vtt"
else printf download > "$folder/media.mp4"
fi`;
const FFMPEG = `
for word; do case "$word" in file:*) input=\${word#file:} ;; esac; done
printf 'converted %s' "$(cat "$input")" > "$word"`;
const WHISPER = `echo "[00:00:02.000 --> 00:00:03.000] heard $(cat "$1")"`;

/** Scripts that stand in for yt-dlp, ffmpeg and Whisper. yt-dlp gives `answer`: a video's facts, or an error line. */
export async function standInTools(answer: object | string) {
  const folder = await scratchFolder();
  const path = (name: string) => join(folder.path, name);
  await Deno.writeTextFile(path("answer"), typeof answer === "string" ? answer : JSON.stringify(answer));
  for (const [name, script] of Object.entries({ "yt-dlp": YT_DLP, ffmpeg: FFMPEG, whisper: WHISPER })) {
    await Deno.writeTextFile(path(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return { ...folder, media: { ytdlp_path: path("yt-dlp"), ffmpeg_path: folder.path }, whisper: path("whisper") };
}
