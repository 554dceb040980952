import assert from "node:assert/strict";
import { type Asked, services } from "./stand_in.ts";

const LINK = "https://youtu.be/abcDEF123_-";
const PLAYER = "www.youtube.com/youtubei/v1/player";
const videoDetails = {
  title: "Leek soup",
  author: "Ada",
  viewCount: "12",
  shortDescription: "Warm. #soup\n0:00 Chop\n1:00 Boil",
};
const track = (languageCode: string, kind?: string) => ({
  languageCode,
  kind,
  baseUrl: `https://www.youtube.com/cc/${languageCode}${kind ?? ""}`,
});
const playable = (...captionTracks: object[]) => ({
  playabilityStatus: { status: "OK" },
  videoDetails,
  captions: { playerCaptionsTracklistRenderer: { captionTracks } },
  microformat: { playerMicroformatRenderer: { publishDate: "2026-01-02T10:00:00-08:00" } },
});
const next = ({ body }: Asked) =>
  body.includes('"continuation":"more"')
    ? {
      mutations: [{
        commentEntityPayload: {
          properties: { content: { content: "Lovely" } },
          author: { displayName: "@bo" },
          toolbar: { likeCountNotliked: "1.2K" },
        },
      }],
    }
    : {
      itemSectionRenderer: {
        sectionIdentifier: "comment-item-section",
        contents: [{ continuationCommand: { token: "more" } }],
      },
    };

Deno.test("a video has its chapters, comments and the written captions of the spoken language", async () => {
  const video = await services({
    [PLAYER]: playable(track("en"), track("it", "asr"), track("it")),
    "www.youtube.com/cc/it":
      `<timedtext><body><p t="500" d="9"><s>Taglia</s><s> il porro</s></p><p t="900"/><p t="61000">Bolli</p></body></timedtext>`,
    "www.youtube.com/youtubei/v1/next": next,
  }).load(LINK);
  assert.deepEqual(video.metadata.transcript, [{ seconds: 0.5, text: "Taglia il porro" }, {
    seconds: 61,
    text: "Bolli",
  }]);
  assert.match(video.markdown, /### Chop\n\n.*Taglia il porro\n\n### Boil\n\n.*Bolli/);
  assert.match(video.markdown, /\*\*@bo\*\* · 1200 points\n\nLovely$/);
  assert.deepEqual([video.title, video.published, video.metadata.hashtags], ["Leek soup", "2026-01-02T18:00:00.000Z", [
    "soup",
  ]]);
  assert.equal(video.metadata.partial, undefined);
});

Deno.test("captions that Android gets empty are asked for as iOS", async () => {
  const video = await services({
    [PLAYER]: ({ body }) => playable(track(body.includes("IOS") ? "en" : "de")),
    "www.youtube.com/cc/de": "",
    "www.youtube.com/cc/en":
      `<transcript><text start="1.5" dur="2">it&amp;#39;s &amp;lt;hot&amp;gt;</text></transcript>`,
  }).load(LINK);
  assert.deepEqual(video.metadata.transcript, [{ seconds: 1.5, text: "it's <hot>" }]);
  assert.match(video.metadata.partial!, /^Chapters and comments could not be loaded/);
});

Deno.test("an age-gated video keeps its description, says why, and gives yt-dlp its turn", async () => {
  const playabilityStatus = { status: "LOGIN_REQUIRED", reason: "Confirm your age" };
  const video = await services({ [PLAYER]: { playabilityStatus, videoDetails } }).load(LINK);
  assert.equal(video.metadata.caption, videoDetails.shortDescription);
  assert.match(video.metadata.partial!, /Confirm your age/);
  assert.equal(video.attempts[1].loader, "youtube-ytdlp");
});

Deno.test("a bot check is blocked and a removed video is not found", async () => {
  const failure = (status: string, reason: string) =>
    services({ [PLAYER]: { playabilityStatus: { status, reason } } }).failure(LINK);
  assert.equal((await failure("LOGIN_REQUIRED", "Confirm you’re not a bot")).code, "blocked");
  assert.equal((await failure("ERROR", "Video unavailable")).code, "not_found");
});

Deno.test("after a refusal the watch page is not saved in the video's place", async () => {
  const { attempts } = await services({ "youtu.be/abcDEF123_-": `<p>${"About, press and copyright. ".repeat(20)}</p>` })
    .failure(LINK);
  assert.equal(attempts.find(({ loader }) => loader === "http")?.outcome, "not_applicable");
});

Deno.test("oEmbed gives the title when nothing else answers", async () => {
  const video = await services({ "www.youtube.com/oembed": { title: "Leek soup", author_name: "Ada" } }).load(LINK);
  assert.deepEqual([video.title, video.author], ["Leek soup", "Ada"]);
});

Deno.test("a handle leads to its channel's feed", async () => {
  const site = services({
    "www.youtube.com/@ada": `<link rel="canonical" href="https://www.youtube.com/channel/UCada">`,
    "www.youtube.com/feeds/videos.xml":
      `<feed><title>Ada</title><entry><yt:videoId>v1</yt:videoId><title>Salt &amp; leek</title></entry></feed>`,
  });
  assert.equal(
    (await site.load("https://www.youtube.com/@ada")).markdown,
    "## [Salt & leek](https://www.youtube.com/watch?v=v1)",
  );
  assert.equal(site.requests[1].url.search, "?channel_id=UCada");
});
