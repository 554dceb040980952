import { join } from "node:path";
import { z } from "zod";
import { scratchFolder } from "../../clients/subprocess.ts";
import type { TranscriptCue } from "../../model/document.ts";
import { TascaError } from "../../model/errors.ts";
import { fileNameOf } from "../document.ts";
import { type Load, type LoadContext, type Loaded, LoadFailure } from "../loader.ts";
import { amount, embedded, listOf, maybe, moment, words } from "../sources/shared/fields.ts";
import { transcriptMarkdown } from "../sources/shared/transcript.ts";
import { blocks, hashtagsIn, headed, typedToMarkdown } from "../sources/shared/typed_text.ts";
import { subtitleCues } from "./cues.ts";
import { downloadMedia, ytDlp } from "./downloader.ts";
import { transcriberFor } from "./transcribe.ts";

const tracks = maybe(z.record(z.string(), z.unknown())).transform((byLanguage) => Object.keys(byLanguage ?? {}));
const Recording = z.object({
  title: words,
  description: words,
  uploader: words,
  timestamp: moment,
  upload_date: words,
  duration: amount,
  thumbnail: words,
  webpage_url: words,
  extractor: words,
  language: words,
  vcodec: words,
  view_count: amount,
  like_count: amount,
  comment_count: amount,
  chapters: listOf(z.object({ start_time: z.number(), title: z.string() })),
  subtitles: tracks,
  automatic_captions: tracks,
});
type Recording = z.output<typeof Recording>;
/** A carousel or an album comes as a list, whose first entry stands for it. */
const Answer = Recording.extend({ entries: listOf(Recording) }).transform(({ entries, ...whole }) =>
  entries[0] ?? whole
);

const COMPACT_DATE = /^(\d{4})(\d\d)(\d\d)$/;
/** yt-dlp reads a language as a pattern, so only plain codes are passed on. */
const LANGUAGE_CODE = /^[a-z]{2,3}(?:[-_][\w-]+)?$/i;

export const load: Load = async (url, context) => {
  const recording = embedded(await ytDlp(url, ["--ignore-no-formats-error", "-J"], context), Answer);
  if (!recording?.title) throw new TascaError("bad_reply", "yt-dlp did not describe a recording.");
  try {
    const cues = await subtitlesOf(url, recording, context) ?? await speechOf(url, context);
    return { ...documentOf(url, recording, cues), metadataOnly: cues.length > 0 ? undefined : "No speech was heard." };
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    const known = documentOf(url, recording, []);
    if (!error.retryable) return { ...known, metadataOnly: `There is no transcript. ${error.message}` };
    throw new LoadFailure(error.code, error.message, { known, definite: true, retryAfterMs: error.retryAfterMs });
  }
};

async function subtitlesOf(url: URL, recording: Recording, context: LoadContext): Promise<TranscriptCue[] | null> {
  const language = bestLanguage(recording, context.config.youtube.languages);
  if (!language) return null;
  await using folder = await scratchFolder();
  try {
    await ytDlp(url, [
      ...["--skip-download", "--ignore-no-formats-error", "--write-subs", "--write-auto-subs"],
      ...["--sub-langs", language, "--sub-format", "vtt/srt", "-P", folder.path, "-o", "subtitles"],
    ], context);
  } catch (error) {
    // Sites often refuse the subtitles and still give the sound.
    if (error instanceof TascaError) return null;
    throw error;
  }
  const files = await Array.fromAsync(Deno.readDir(folder.path));
  const file = files.find(({ name }) => name.endsWith(".vtt") || name.endsWith(".srt"));
  const cues = file ? subtitleCues(await Deno.readTextFile(join(folder.path, file.name))) : [];
  return cues.length > 0 ? cues : null;
}

/** The spoken language, then a preferred one. Automatic tracks other than the `-orig` one are machine translations. */
function bestLanguage({ language, subtitles, automatic_captions }: Recording, preferred: string[]): string | undefined {
  const base = (code: string): string => code.toLowerCase().split("-")[0];
  const original = automatic_captions.filter((code) => code.endsWith("-orig"));
  const offered = [...subtitles, ...original.length > 0 ? original : automatic_captions].filter((code) =>
    LANGUAGE_CODE.test(code)
  );
  const wanted = [...language ? [language] : original, ...preferred];
  return wanted.flatMap((code) => offered.filter((track) => base(track) === base(code)))[0] ?? offered[0];
}

async function speechOf(url: URL, context: LoadContext): Promise<TranscriptCue[]> {
  const transcribe = transcriberFor(context);
  await using folder = await scratchFolder();
  return await transcribe(await downloadMedia(url, "audio", folder.path, context));
}

function documentOf(url: URL, recording: Recording, cues: TranscriptCue[]): Loaded {
  const { description = "", extractor = "generic", upload_date = "", webpage_url = url.href } = recording;
  const chapters = recording.chapters.map(({ start_time, title }) => ({ seconds: start_time, text: title }));
  const counts = Object.entries({
    views: recording.view_count,
    likes: recording.like_count,
    comments: recording.comment_count,
  })
    .filter((count): count is [string, number] => count[1] !== undefined);
  const day = COMPACT_DATE.test(upload_date) ? upload_date.replace(COMPACT_DATE, "$1-$2-$3T00:00:00.000Z") : null;
  return {
    url: webpage_url,
    title: recording.title ?? fileNameOf(url),
    author: recording.uploader,
    published: recording.timestamp ?? day,
    markdown: blocks(typedToMarkdown(description), headed("Transcript", transcriptMarkdown(cues, chapters))),
    platform: extractor === "generic" ? "media" : extractor.toLowerCase().split(":")[0],
    metadata: {
      caption: description || undefined,
      hashtags: hashtagsIn(description),
      counts: Object.fromEntries(counts),
      image: recording.thumbnail,
      language: recording.language,
      duration_seconds: recording.duration,
      transcript: cues.length > 0 ? cues : undefined,
    },
    media: [{ type: recording.vcodec === "none" ? "audio" : "video", url: webpage_url }],
  };
}
