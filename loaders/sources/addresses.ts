// What each source's addresses name. Planning reads this file, so it imports nothing.

const YOUTUBE_ID = /^[\w-]{11}$/;
const YOUTUBE_VIDEO = /^\/(?:shorts|live|embed|v|watch)\/([^/]+)/;
const YOUTUBE_CHANNEL =
  /^\/(?:channel\/(?<id>UC[\w-]+)|user\/(?<user>[^/]+)|(?<handle>@[^/]+|c\/[^/]+))(?:\/(?:videos|featured|shorts))?\/?$/;
const TWEET = /^\/(?:[^/]+|i\/web)\/status(?:es)?\/(\d+)/;
const X_DOMAINS = [
  "x.com",
  "twitter.com",
  "fxtwitter.com",
  "fixupx.com",
  "xfixup.com",
  "twittpr.com",
  "vxtwitter.com",
  "fixvx.com",
];
const REDDIT_POST =
  /^(?:\/(?:r\/(?<subreddit>[^/]+)|u(?:ser)?\/[^/]+))?\/(?:comments|gallery)\/(?<id>[a-z\d]+)(?:\/(?<slug>[^/]*)(?:\/(?<comment>[a-z\d]+))?)?(?:\/?\.\w+)?\/?$/i;
const REDDIT_SHORT = /^\/([a-z\d]+)\/?$/i;
const REDDIT_SHARE = /^\/(?:r|u|user)\/[^/]+\/s\/\w+/;
const INSTAGRAM_POST = /^(?!\/share\/)(?:\/[^/]+)?\/(?:p|reels?|tv)\/(?!audio\/)([\w-]+)/;
const INSTAGRAM_STORY = /^\/stories\/([^/]+)/;
const THREADS_POST = /^\/(?:(?:@|%40)[^/]+\/post|t)\/([\w-]+)/;
const TIKTOK_POST = /^\/(?:@|%40)(?<user>[^/]*)\/(?<kind>video|photo)\/(?<id>\d+)/;
const TRUTH_STATUS = /^\/(?:@[^/]+(?:\/posts)?|users\/[^/]+\/statuses|group\/[^/]+\/posts)\/(\d+)/;
const MASTODON_STATUS = /^(?:\/deck|\/web)?\/(?:@[^/]+|users\/[^/]+\/statuses)\/(\d+)\/?$/;
const BLUESKY_POST = /^\/profile\/(?<actor>[^/]+)\/post\/(?<key>[^/]+)/;
const LINKEDIN_POST =
  /^\/(?:posts\/[^/]*?|(?:embed\/)?feed\/update\/urn:li:)(?<kind>activity|share|ugcPost)[-:](?<id>\d{6,})/;
const PTT_ARTICLE = /^\/bbs\/[^/]+\/[MG]\.\d+\.A(?:\.[\dA-F]+)?\.html$/i;
const GITHUB_PATH =
  /^\/(?<owner>[\w-]+)\/(?<repo>[\w.-]+?)(?:\.git)?(?:\/(?:issues|pull)\/(?<number>\d+)(?:\/.*)?|\/(?:blob|raw)\/(?<file>[^/]+\/.+))?\/?$/;
/** First path segments that are GitHub's own pages and not an account. */
const GITHUB_PAGES =
  /^(about|account|advisories|apps|collections|contact|customer-stories|enterprise|events|explore|features|login|marketplace|notifications|orgs|organizations|readme|resources|security|settings|site|solutions|sponsors|topics|trending|user-attachments|users)$/i;
const GIST = /^(?:\/[\w-]+)?\/([\da-f]{20,}|\d+)\/?$/;
const DIGITS = /^\d+$/;
const STACK_POST = /^\/(?<kind>questions|q|a)\/(?<id>\d+)(?:\/[^/]+\/(?<answer>\d+))?/;
const STACK_DOMAINS = [
  "stackoverflow.com",
  "superuser.com",
  "serverfault.com",
  "askubuntu.com",
  "stackexchange.com",
  "mathoverflow.net",
  "stackapps.com",
];
const ARXIV_PAPER = /^\/(?:abs|pdf|html)\/(.+?)(?:\.pdf)?\/?$/;
const SUBSTACK_SLUG = /^(?:\/pub\/(?<publication>[\w-]+))?\/p\/(?<slug>[^/]+)(?:\/comments)?\/?$/;
const SUBSTACK_ID = /^\/(?:home\/post\/p-|inbox\/post\/|@[^/]+\/p-)(\d+)/;
/** Substack makes slugs from titles. Asking for a hyphen leaves out most other sites that use `/p/`. */
const TITLE_SLUG = /^[a-z\d]+(?:-[a-z\d]+)+$/;
const MEDIUM_POST = /[-/]([\da-f]{10,12})\/?$/;
/** On another domain the id must look like one: twelve digits alone are more often a date or a product. */
const MEDIUM_CUSTOM_POST = /^\/[^/]+-(?=\d*[a-f])[\da-f]{12}\/?$/;
const BBC_ARTICLE = /^\/(?:[\w-]+\/){1,3}articles\/\w+|^\/news\/[\w-]*\d{6,}/;
const CNN_ARTICLE = /^\/\d{4}\/\d\d\/\d\d\/[^/]+\/./;
const SPOTIFY_ENTITY = /^(?:\/intl-[\w-]+)?(?:\/embed)?\/(?<type>track|album|playlist|artist|episode|show)\/(?<id>\w+)/;
const ANILIST_PAGE = /^\/(?:(?<type>anime|manga)\/(?<id>\d+)|user\/(?<user>[^/]+)|search\/anime)/;

/** Whether `url` is on one of the domains or under it. */
export function isOn(url: URL, ...domains: string[]): boolean {
  return domains.some((domain) => url.hostname === domain || url.hostname.endsWith(`.${domain}`));
}

/** Whether `url` is on the domain itself, for sites whose subdomains are other products. */
function isAt(url: URL, domain: string): boolean {
  return url.hostname === domain || url.hostname === `www.${domain}`;
}

function captured(pattern: RegExp, url: URL): string | null {
  return pattern.exec(url.pathname)?.[1] ?? null;
}

/** The named groups of `pattern`, which `Parts` must describe. */
function partsOf<Parts>(pattern: RegExp, path: string): Parts | null {
  return pattern.exec(path)?.groups as Parts | undefined ?? null;
}

export function youtubeVideoId(url: URL): string | null {
  const id = isOn(url, "youtu.be")
    ? url.pathname.split("/")[1]
    : isOn(url, "youtube.com", "youtube-nocookie.com") && (captured(YOUTUBE_VIDEO, url) ?? url.searchParams.get("v"));
  return id && YOUTUBE_ID.test(id) && id !== "videoseries" ? id : null;
}

export function youtubeList(url: URL): { id?: string; user?: string; handle?: string; playlist?: string } | null {
  if (!isOn(url, "youtube.com")) return null;
  const playlist = url.pathname === "/playlist" && url.searchParams.get("list");
  return playlist ? { playlist } : partsOf(YOUTUBE_CHANNEL, url.pathname);
}

export function tweetId(url: URL): string | null {
  return isOn(url, ...X_DOMAINS) ? captured(TWEET, url) : null;
}

export interface RedditAddress {
  id: string;
  subreddit?: string;
  slug?: string;
  comment?: string;
}

export function redditPost(url: URL): RedditAddress | null {
  if (isOn(url, "reddit.com")) return partsOf(REDDIT_POST, url.pathname);
  const id = isAt(url, "redd.it") && captured(REDDIT_SHORT, url);
  return id ? { id } : null;
}

export function isRedditShare(url: URL): boolean {
  return isOn(url, "reddit.com") && REDDIT_SHARE.test(url.pathname);
}

export function instagramCode(url: URL): string | null {
  return isOn(url, "instagram.com", "instagr.am") && !instagramStoryUser(url) ? captured(INSTAGRAM_POST, url) : null;
}

export function instagramStoryUser(url: URL): string | null {
  return isOn(url, "instagram.com") ? captured(INSTAGRAM_STORY, url) : null;
}

export function isInstagramShare(url: URL): boolean {
  return isOn(url, "instagram.com") && url.pathname.startsWith("/share/");
}

export function threadsCode(url: URL): string | null {
  return isOn(url, "threads.com", "threads.net") ? captured(THREADS_POST, url) : null;
}

export function isThreadsShare(url: URL): boolean {
  return isOn(url, "threads.com", "threads.net") && url.pathname.startsWith("/share/");
}

export function tiktokPost(url: URL): { user: string; kind: string; id: string } | null {
  return isOn(url, "tiktok.com") ? partsOf(TIKTOK_POST, url.pathname) : null;
}

export function isTiktokShare(url: URL): boolean {
  return isOn(url, "vm.tiktok.com", "vt.tiktok.com") || isOn(url, "tiktok.com") && url.pathname.startsWith("/t/");
}

export function truthStatusId(url: URL): string | null {
  return isOn(url, "truthsocial.com") ? captured(TRUTH_STATUS, url) : null;
}

export function mastodonStatusId(url: URL): string | null {
  return isOn(url, "truthsocial.com", "medium.com") ? null : captured(MASTODON_STATUS, url);
}

export function blueskyPost(url: URL): { actor: string; key: string } | null {
  return isOn(url, "bsky.app") ? partsOf(BLUESKY_POST, url.pathname.replaceAll("%3A", ":")) : null;
}

/** Such as `urn:li:activity:123`. */
export function linkedinUrn(url: URL): string | null {
  const post = partsOf<{ kind: string; id: string }>(LINKEDIN_POST, url.pathname.replaceAll("%3A", ":"));
  return post && isOn(url, "linkedin.com") ? `urn:li:${post.kind}:${post.id}` : null;
}

export function isLinkedinArticle(url: URL): boolean {
  return isOn(url, "linkedin.com") && url.pathname.startsWith("/pulse/");
}

export function isPttArticle(url: URL): boolean {
  return isOn(url, "ptt.cc") && PTT_ARTICLE.test(url.pathname);
}

interface GithubAddress {
  owner: string;
  repo: string;
  /** Of an issue or a pull request. */
  number?: string;
  /** The ref and the path together, because a ref can hold slashes. */
  file?: string;
}

export function githubAddress(url: URL): GithubAddress | null {
  const path = url.hostname === "raw.githubusercontent.com"
    ? url.pathname.split("/").toSpliced(3, 0, "blob").join("/")
    : isAt(url, "github.com") && url.pathname;
  const address = path ? partsOf<GithubAddress>(GITHUB_PATH, path) : null;
  return address && !GITHUB_PAGES.test(address.owner) ? address : null;
}

export function gistId(url: URL): string | null {
  return url.hostname === "gist.github.com" ? captured(GIST, url) : null;
}

export function hackerNewsId(url: URL): string | null {
  const id = url.hostname === "news.ycombinator.com" && url.pathname === "/item" && url.searchParams.get("id");
  return id && DIGITS.test(id) ? id : null;
}

export type StackAddress = { question: string; answer?: string } | { question?: undefined; answer: string };

export function stackPost(url: URL): StackAddress | null {
  const post = partsOf<{ kind: string; id: string; answer?: string }>(STACK_POST, url.pathname);
  if (!post || !isOn(url, ...STACK_DOMAINS)) return null;
  return post.kind === "a" ? { answer: post.id } : { question: post.id, answer: post.answer };
}

export function arxivId(url: URL): string | null {
  return isAt(url, "arxiv.org") || url.hostname === "export.arxiv.org" ? captured(ARXIV_PAPER, url) : null;
}

type SubstackAddress = { id: string } | { origin: string; slug: string };

export function substackPost(url: URL): SubstackAddress | null {
  const hosted = isOn(url, "substack.com");
  const id = hosted && captured(SUBSTACK_ID, url);
  if (id) return { id };
  const post = partsOf<{ publication?: string; slug: string }>(SUBSTACK_SLUG, url.pathname);
  if (!post || !hosted && (post.publication || !TITLE_SLUG.test(post.slug))) return null;
  return { origin: post.publication ? `https://${post.publication}.substack.com` : url.origin, slug: post.slug };
}

export function mediumPostId(url: URL): string | null {
  return isOn(url, "medium.com") || MEDIUM_CUSTOM_POST.test(url.pathname) ? captured(MEDIUM_POST, url) : null;
}

export function isBbcArticle(url: URL): boolean {
  return isOn(url, "bbc.com", "bbc.co.uk") && BBC_ARTICLE.test(url.pathname);
}

export function isCnnArticle(url: URL): boolean {
  return isOn(url, "cnn.com") && CNN_ARTICLE.test(url.pathname);
}

export function spotifyEntity(url: URL): { type: string; id: string } | null {
  return url.hostname === "open.spotify.com" ? partsOf(SPOTIFY_ENTITY, url.pathname) : null;
}

export function isSpotifyShare(url: URL): boolean {
  return isOn(url, "spotify.link");
}

export function anilistPage(url: URL): { type?: string; id?: string; user?: string; search?: string } | null {
  const page = isAt(url, "anilist.co") ? partsOf<{ id?: string; user?: string }>(ANILIST_PAGE, url.pathname) : null;
  if (!page || page.id || page.user) return page;
  const search = url.searchParams.get("search");
  return search ? { search } : null;
}
