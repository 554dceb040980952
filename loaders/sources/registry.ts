import type { Loader } from "../loader.ts";
import * as address from "./addresses.ts";

function anyOf(...forms: ((url: URL) => unknown)[]): Loader["matches"] {
  return (url) => forms.some((read) => read(url));
}

/** In matching order. The last three can be on any domain, so they come after those that know their own. */
export const sourceLoaders: Loader[] = [
  {
    name: "youtube",
    description: "A YouTube video or Short: description, chapters, transcript and top comments",
    matches: anyOf(address.youtubeVideoId),
    module: () => import("./youtube/video.ts"),
  },
  {
    name: "youtube-channel",
    description: "The latest videos of a YouTube channel or playlist",
    matches: anyOf(address.youtubeList),
    module: () => import("./youtube/channel.ts"),
  },
  {
    name: "twitter",
    description: "A post on X or one of its mirrors, with its author's whole thread",
    matches: anyOf(address.tweetId),
    module: () => import("./x/x.ts"),
  },
  {
    name: "reddit",
    description: "A Reddit post with its comments, or one comment with its context",
    matches: anyOf(address.redditPost, address.isRedditShare),
    module: () => import("./reddit/reddit.ts"),
  },
  {
    name: "instagram",
    description: "An Instagram post or reel: caption and pictures",
    matches: anyOf(address.instagramCode, address.instagramStoryUser, address.isInstagramShare),
    module: () => import("./social/instagram.ts"),
  },
  {
    name: "threads",
    description: "A Threads post with its continuation and replies",
    matches: anyOf(address.threadsCode, address.isThreadsShare),
    module: () => import("./social/threads.ts"),
  },
  {
    name: "tiktok",
    description: "A TikTok video or slideshow: caption and transcript",
    matches: anyOf(address.tiktokPost, address.isTiktokShare),
    module: () => import("./social/tiktok.ts"),
  },
  {
    name: "truthsocial",
    description: "A Truth Social post with what it quotes",
    matches: anyOf(address.truthStatusId),
    module: () => import("./social/truthsocial.ts"),
  },
  {
    name: "bluesky",
    description: "A Bluesky post with its thread and replies",
    matches: anyOf(address.blueskyPost),
    module: () => import("./social/bluesky.ts"),
  },
  {
    name: "linkedin",
    description: "A public LinkedIn post or article",
    matches: anyOf(address.linkedinUrn, address.isLinkedinArticle),
    module: () => import("./social/linkedin.ts"),
  },
  {
    name: "ptt",
    description: "A PTT article with its comments",
    matches: anyOf(address.isPttArticle),
    module: () => import("./forums/ptt.ts"),
  },
  {
    name: "github",
    description: "A GitHub repository with its README, or an issue, pull request, gist or file",
    matches: anyOf(address.githubAddress, address.gistId),
    module: () => import("./github/github.ts"),
  },
  {
    name: "hackernews",
    description: "A Hacker News story with its comments and the linked article",
    matches: anyOf(address.hackerNewsId),
    module: () => import("./forums/hackernews.ts"),
  },
  {
    name: "stackexchange",
    description: "A Stack Exchange question with its answers",
    matches: anyOf(address.stackPost),
    module: () => import("./forums/stackexchange.ts"),
  },
  {
    name: "arxiv",
    description: "An arXiv paper: abstract and full text",
    matches: anyOf(address.arxivId),
    module: () => import("./press/arxiv.ts"),
  },
  {
    name: "bbc",
    description: "A BBC article",
    matches: anyOf(address.isBbcArticle),
    module: () => import("./press/bbc.ts"),
  },
  {
    name: "cnn",
    description: "A CNN article",
    matches: anyOf(address.isCnnArticle),
    module: () => import("./press/cnn.ts"),
  },
  {
    name: "spotify",
    description: "A Spotify track, album, playlist, artist, episode or show",
    matches: anyOf(address.spotifyEntity, address.isSpotifyShare),
    module: () => import("./catalogues/spotify.ts"),
  },
  {
    name: "anilist",
    description: "An AniList anime, manga, user list or search",
    matches: anyOf(address.anilistPage),
    module: () => import("./catalogues/anilist.ts"),
  },
  {
    name: "mastodon",
    description: "A post on any Mastodon server, with its thread and replies",
    matches: anyOf(address.mastodonStatusId),
    module: () => import("./social/mastodon.ts"),
  },
  {
    name: "substack",
    description: "A Substack post, on its own domain too",
    matches: anyOf(address.substackPost),
    module: () => import("./press/substack.ts"),
  },
  {
    name: "medium",
    description: "A Medium story, on its own domain too",
    matches: anyOf(address.mediumPostId),
    module: () => import("./press/medium.ts"),
  },
];
