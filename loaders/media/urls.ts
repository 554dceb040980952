const YOUTUBE_HOST = /(^|\.)youtube(-nocookie)?\.com$/;
const YOUTUBE_VIDEO_PATH = /^\/(watch\/?$|(shorts|live|embed)\/[\w-]{11})/;
const INSTAGRAM_HOST = /(^|\.)instagram\.com$/;
const REEL_PATH = /^(\/[^/]+)?\/(reels?|tv)\/[\w-]+/;
const MEDIA_FILE = /\.(mp3|m4a|aac|wav|flac|og[agv]|opus|mp4|m4v|mov|webm|mkv|avi|m3u8|mpd)$/i;
/** Wikis name the page about a file after the file. */
const WIKI_PAGE = /^\/wiki\//;

/** Pages, as host and path, whose content is a recording. */
const MEDIA_PAGES = [
  /^tiktok\.com\/(@[^/]*\/video|t)\//,
  /^v[mt]\.tiktok\.com\/./,
  /^(player\.)?vimeo\.com\/(video\/)?\d/,
  /^dailymotion\.com\/video\//,
  /^dai\.ly\/./,
  /^twitch\.tv\/(videos|[^/]+\/clip)\//,
  /^clips\.twitch\.tv\/./,
  /^bilibili\.com\/video\//,
  /^nicovideo\.jp\/watch\//,
  /^soundcloud\.com\/[^/]+\/[^/]+\/?$/,
  /^facebook\.com\/(watch|reel|[^/]+\/videos)\b/,
  /^fb\.watch\/./,
  /^loom\.com\/share\//,
  /^streamable\.com\/./,
];
const DEVICE_PREFIX = /^(www|m)\./;

export function isYouTubeVideoUrl({ hostname, pathname }: URL): boolean {
  if (hostname === "youtu.be") return pathname.length > 1;
  return YOUTUBE_HOST.test(hostname) && YOUTUBE_VIDEO_PATH.test(pathname);
}

export function isReelUrl({ hostname, pathname }: URL): boolean {
  return INSTAGRAM_HOST.test(hostname) && REEL_PATH.test(pathname);
}

export function isMediaUrl({ hostname, pathname }: URL): boolean {
  const place = hostname.replace(DEVICE_PREFIX, "") + pathname;
  return (MEDIA_FILE.test(pathname) && !WIKI_PAGE.test(pathname)) || MEDIA_PAGES.some((page) => page.test(place));
}
