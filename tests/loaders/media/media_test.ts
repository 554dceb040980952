import assert from "node:assert/strict";
import { loadUrl } from "../../../loaders/load_url.ts";
import { subtitleCues } from "../../../loaders/media/cues.ts";
import { serve } from "../../support/server.ts";
import { standInTools } from "./tools.ts";

const VIDEO = { title: "Sluices", description: "How they work #mills", uploader: "Ada", upload_date: "20240309" };
// The stand-in for yt-dlp makes no request, so this address is never asked.
const load = (config: object) => loadUrl("https://site.test/talk", { loaders: ["ytdlp"], config });

Deno.test("scrolling captions, SubRip and Whisper's printed lines give each line once", () => {
  const scrolling =
    "WEBVTT\nKind: captions\n\n00:00:01.000 --> 00:00:02.000 align:start\n \nsalt<00:00:01.500><c> &amp; sea</c>\n\n" +
    "00:00:02.000 --> 00:00:03.000\nsalt &amp; sea\nand wind\n";
  assert.deepEqual(subtitleCues(scrolling), [{ seconds: 1, text: "salt & sea" }, { seconds: 2, text: "and wind" }]);
  assert.deepEqual(subtitleCues("1\r\n01:00:00,500 --> 01:00:02,000\r\nLate\r\n\r\n2\r\n"), [{
    seconds: 3600.5,
    text: "Late",
  }]);
  assert.deepEqual(subtitleCues("Loading model\n[00:04.000 --> 00:05.000]  Heard"), [{ seconds: 4, text: "Heard" }]);
  assert.deepEqual(subtitleCues("Just words"), [{ seconds: 0, text: "Just words" }]);
});

Deno.test("subtitles in the spoken language go before a translation", async () => {
  await using tools = await standInTools({ ...VIDEO, automatic_captions: { en: [], "it-orig": [], it: [] } });
  const { title, author, published, markdown, metadata } = await load({ media: tools.media });
  assert.deepEqual([title, author, published, metadata.hashtags], ["Sluices", "Ada", "2024-03-09T00:00:00.000Z", [
    "mills",
  ]]);
  assert.equal(markdown, "How they work #mills\n\n## Transcript\n\n**0:01** subtitles in it-orig");
});

Deno.test("with no subtitles, a local command transcribes the sound", async () => {
  await using tools = await standInTools(VIDEO);
  const { metadata } = await load({ media: tools.media, transcription: { command: [tools.whisper, "{input}"] } });
  assert.deepEqual(metadata.transcript, [{ seconds: 2, text: "heard converted download" }]);
});

Deno.test("a transcription service gets the sound and the key, and its outage is a passing fault", async () => {
  await using tools = await standInTools(VIDEO);
  let down = false;
  await using service = serve(async (request) => {
    const form = await request.formData();
    const text = `${form.get("model")} heard ${await (form.get("file") as File).text()}`;
    return down ? new Response("", { status: 503 }) : Response.json({ text });
  });
  const config = { media: tools.media, transcription: { base_url: `${service.url}/v1`, api_key: "key" } };
  assert.deepEqual((await load(config)).metadata.transcript, [{
    seconds: 0,
    text: "whisper-1 heard converted download",
  }]);
  const [{ url, headers }] = service.requests;
  assert.deepEqual([url.pathname, headers.get("authorization")], ["/v1/audio/transcriptions", "Bearer key"]);
  down = true;
  await assert.rejects(load(config), { code: "unavailable" });
});

Deno.test("with nothing to transcribe with, the description is kept and the gap is named", async () => {
  await using tools = await standInTools(VIDEO);
  const { text, metadata } = await load({ media: tools.media, transcription: { command: ["no-such-whisper"] } });
  assert.equal(text, "How they work #mills");
  assert.match(metadata.partial!, /no-such-whisper was not found/);
});

Deno.test("yt-dlp's failure is told with its version, and its absence in one line", async () => {
  await using tools = await standInTools("ERROR: [site] 1: Sign in to confirm you're not a bot");
  await assert.rejects(load({ media: tools.media }), {
    code: "blocked",
    message: /yt-dlp 2026\.08\.19 failed: .*not a bot/,
  });
  await assert.rejects(load({ media: { ytdlp_path: "no-such-program" } }), { code: "missing_tool" });
});
