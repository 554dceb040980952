import type { Loader } from "./loader.ts";
import { isMediaUrl, isReelUrl, isYouTubeVideoUrl } from "./media/urls.ts";
import { sourceLoaders } from "./sources/registry.ts";

const PDF_PATH = /\.pdf$/i;

/** The loaders that claim certain links, in the order that they are tried. */
export const specialLoaders: readonly Loader[] = [
  ...sourceLoaders,
  {
    name: "youtube-ytdlp",
    description: "A YouTube video through yt-dlp: its subtitles, or else its speech transcribed",
    matches: isYouTubeVideoUrl,
    module: () => import("./media/ytdlp.ts"),
  },
  {
    name: "reel",
    description: "An Instagram reel through yt-dlp: its caption and its speech transcribed",
    matches: isReelUrl,
    module: () => import("./media/ytdlp.ts"),
  },
  {
    name: "ytdlp",
    description: "Audio or video through yt-dlp: its subtitles, or else its speech transcribed",
    matches: isMediaUrl,
    module: () => import("./media/ytdlp.ts"),
  },
  {
    name: "pdf",
    description: "A PDF's text in reading order, with OCR for scanned pages",
    matches: (url) => PDF_PATH.test(url.pathname),
    module: () => import("./pdf/load.ts"),
  },
];

/** The loaders that end every plan. */
export const generalLoaders: readonly Loader[] = [
  {
    name: "http",
    description: "Any page, PDF, text or media file, by a plain request",
    matches: () => true,
    module: () => import("./general/http.ts"),
  },
  {
    name: "browser",
    description: "A page that needs its scripts run, in Chrome or Chromium",
    matches: () => true,
    module: () => import("./general/browser.ts"),
  },
  {
    name: "firecrawl",
    description: "Any public page, through the Firecrawl service (only with a key)",
    matches: () => true,
    module: () => import("./general/firecrawl.ts"),
  },
];

/** kabigon's names for our loaders. */
export const LOADER_ALIASES: ReadonlyMap<string, string> = new Map([["httpx", "http"], ["playwright", "browser"]]);
