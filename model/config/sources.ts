import { z } from "zod";
import { count, secret, section, serviceUrl } from "./fields.ts";

const service = (url: string, description: string): z.ZodDefault<typeof serviceUrl> =>
  serviceUrl.default(url).describe(description);

export const sourceSettings = {
  sources: section({
    max_comments: count.default(500).describe("The most comments kept with one post."),
    browser_user_agent: z.string()
      .default("Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/150.0.0.0 Safari/537.36")
      .describe("Sent to TikTok and Threads, whose public pages are empty without one."),
  }),
  youtube: section({
    base_url: service("https://www.youtube.com", "YouTube's player, feeds and oEmbed."),
    languages: z.array(z.string()).default(["en"])
      .describe("Caption languages to prefer when a video does not say which one is spoken."),
    android_version: z.string().default("20.10.38").describe("The Android app to ask as. Old versions stop working."),
    ios_version: z.string().default("20.10.3").describe("The iOS app to ask as when the Android one is refused."),
    web_version: z.string().default("2.20260708.00.00").describe("The web client that gives chapters and comments."),
  }),
  twitter: section({
    fxtwitter_url: service("https://api.fxtwitter.com", "The FxTwitter API, which gives whole threads."),
    syndication_url: service("https://cdn.syndication.twimg.com", "X's own service for embedded posts."),
  }),
  reddit: section({
    client_id: z.string().optional().describe("The id of a Reddit app that you already have approved."),
    client_secret: secret.optional().describe("That app's secret."),
    base_url: service("https://www.reddit.com", "Reddit's pages, oEmbed and token service."),
    oauth_url: service("https://oauth.reddit.com", "Reddit's API for approved apps."),
    embed_url: service("https://embed.reddit.com", "Reddit's pages for embedded posts."),
    archive_url: service("https://arctic-shift.photon-reddit.com", "Arctic Shift, a third-party archive of Reddit."),
  }),
  instagram: section({ base_url: service("https://www.instagram.com", "Instagram's pages.") }),
  threads: section({ base_url: service("https://www.threads.com", "Threads' pages.") }),
  tiktok: section({ base_url: service("https://www.tiktok.com", "TikTok's pages and oEmbed.") }),
  truthsocial: section({ base_url: service("https://truthsocial.com", "Truth Social's API.") }),
  bluesky: section({ base_url: service("https://public.api.bsky.app", "Bluesky's public API.") }),
  linkedin: section({ base_url: service("https://www.linkedin.com", "LinkedIn's public pages.") }),
  ptt: section({ base_url: service("https://www.ptt.cc", "PTT's pages.") }),
  github: section({
    token: secret.optional().describe("Raises GitHub's limit from 60 to 5,000 requests an hour."),
    base_url: service("https://api.github.com", "GitHub's API."),
    raw_url: service("https://raw.githubusercontent.com", "Where GitHub serves files."),
  }),
  hackernews: section({ base_url: service("https://hn.algolia.com", "Algolia's API for Hacker News.") }),
  stackexchange: section({
    key: secret.optional().describe("Raises Stack Exchange's limit from 300 to 10,000 requests a day."),
    base_url: service("https://api.stackexchange.com/2.3", "The Stack Exchange API."),
  }),
  arxiv: section({
    base_url: service("https://arxiv.org", "arXiv's pages."),
    api_url: service("https://export.arxiv.org", "arXiv's API, asked when a page does not answer."),
  }),
  substack: section({
    base_url: service("https://substack.com", "Substack's API for links that name no publication."),
  }),
  medium: section({ base_url: service("https://medium.com", "Medium's feeds.") }),
  spotify: section({ base_url: service("https://open.spotify.com", "Spotify's embed pages and oEmbed.") }),
};
