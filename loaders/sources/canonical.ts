import * as address from "./addresses.ts";

const ARXIV_VERSION = /v\d+$/;
const LEADING_WWW = /^www\./;
const PAGE_ENDING = /(?:\.amp|\/index\.html|\/)$/;

/** Reads what an address names, and writes the one address that stands for it. */
function form<Named>(
  read: (url: URL) => Named | null | false,
  write: (named: Named, url: URL) => string | false,
): (url: URL) => string | false {
  return (url) => {
    const named = read(url);
    return named ? write(named, url) : false;
  };
}

const FORMS = [
  form(address.youtubeVideoId, (id) => `https://www.youtube.com/watch?v=${id}`),
  form(address.tweetId, (id) => `https://x.com/i/status/${id}`),
  form(
    address.redditPost,
    ({ id, comment }) => `https://www.reddit.com/comments/${id}${comment ? `/comment/${comment}` : ""}`.toLowerCase(),
  ),
  form(address.instagramCode, (code) => `https://www.instagram.com/p/${code}`),
  form(address.threadsCode, (code) => `https://www.threads.com/t/${code}`),
  form(address.tiktokPost, ({ id }) => `https://www.tiktok.com/@i/video/${id}`),
  form(address.truthStatusId, (id) => `https://truthsocial.com/@i/${id}`),
  form(address.blueskyPost, ({ actor, key }) => `https://bsky.app/profile/${actor.toLowerCase()}/post/${key}`),
  form(address.linkedinUrn, (urn) => `https://www.linkedin.com/feed/update/${urn}`),
  form(address.isPttArticle, (_, url) => `https://www.ptt.cc${url.pathname}`),
  form(address.gistId, (id) => `https://gist.github.com/${id}`),
  // GitHub sends `/issues/N` on to the pull request of that number, and ignores the case of names but not of paths.
  form(
    address.githubAddress,
    ({ owner, repo, number, file }) =>
      `https://github.com/${owner}/${repo}`.toLowerCase() +
      (number ? `/issues/${number}` : file ? `/blob/${file}` : ""),
  ),
  form(address.hackerNewsId, (id) => `https://news.ycombinator.com/item?id=${id}`),
  form(
    address.stackPost,
    ({ question, answer }, url) =>
      `https://${url.hostname.replace(LEADING_WWW, "")}/${answer ? `a/${answer}` : `questions/${question}`}`,
  ),
  form(address.arxivId, (id) => `https://arxiv.org/abs/${id.replace(ARXIV_VERSION, "")}`),
  form(
    address.substackPost,
    (post, url) =>
      address.isOn(url, "substack.com") &&
      ("id" in post ? `https://substack.com/home/post/p-${post.id}` : `${post.origin}/p/${post.slug}`),
  ),
  form(address.mediumPostId, (id, url) => address.isOn(url, "medium.com") && `https://medium.com/p/${id}`),
  form(address.isBbcArticle, (_, url) => `https://www.bbc.com${url.pathname.replace(PAGE_ENDING, "")}`),
  form(address.isCnnArticle, (_, url) => `https://www.cnn.com${url.pathname.replace(PAGE_ENDING, "")}`),
  form(address.spotifyEntity, ({ type, id }) => `https://open.spotify.com/${type}/${id}`),
  form(address.anilistPage, ({ type, id }) => id !== undefined && `https://anilist.co/${type}/${id}`),
];

/** One address for all the forms of a source's link, to spot a thing saved twice. Null when no source is sure of it. */
export function canonicalSourceUrl(url: URL): URL | null {
  for (const canonical of FORMS) {
    const href = canonical(url);
    if (href) return new URL(href);
  }
  return null;
}
