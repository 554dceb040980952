import assert from "node:assert/strict";
import { canonicalSourceUrl } from "../../../loaders/sources/canonical.ts";
import { sourceLoaders } from "../../../loaders/sources/registry.ts";

const SAME: Record<string, string[]> = {
  "https://www.youtube.com/watch?v=abcDEF123_-": [
    "youtu.be/abcDEF123_-?si=x",
    "m.youtube.com/shorts/abcDEF123_-",
    "www.youtube-nocookie.com/embed/abcDEF123_-",
    "music.youtube.com/watch?list=L&v=abcDEF123_-",
  ],
  "https://x.com/i/status/9007199254740993": [
    "twitter.com/ada/status/9007199254740993/photo/1",
    "d.fxtwitter.com/i/web/status/9007199254740993",
  ],
  "https://www.reddit.com/comments/ab12": [
    "old.reddit.com/r/Soup/comments/ab12/leek/",
    "redd.it/ab12",
    "www.reddit.com/gallery/ab12",
  ],
  "https://www.reddit.com/comments/ab12/comment/c3": [
    "np.reddit.com/r/Soup/comments/ab12/leek/c3/?context=3",
    "www.reddit.com/r/Soup/comments/ab12/comment/c3/",
  ],
  "https://www.instagram.com/p/Ab-1": ["instagram.com/ada/reel/Ab-1/?igsh=x"],
  "https://www.threads.com/t/Ab1": ["www.threads.net/@ada/post/Ab1"],
  "https://arxiv.org/abs/2401.00001": ["arxiv.org/pdf/2401.00001v3.pdf", "www.arxiv.org/html/2401.00001v1"],
  "https://arxiv.org/abs/astro-ph/0601001": ["arxiv.org/pdf/astro-ph/0601001"],
  "https://github.com/ada/engine": ["github.com/Ada/Engine.git", "www.github.com/ada/engine/?tab=readme"],
  "https://github.com/ada/engine/blob/main/A.md": ["raw.githubusercontent.com/ada/engine/main/A.md"],
  "https://stackoverflow.com/a/7": ["stackoverflow.com/questions/5/why/7#7", "stackoverflow.com/a/7/99"],
  "https://www.linkedin.com/feed/update/urn:li:activity:7000000001": [
    "uk.linkedin.com/posts/ada_looms-activity-7000000001-AbCd",
  ],
  "https://ada.substack.com/p/looms": ["open.substack.com/pub/ada/p/looms?r=1"],
  "https://www.bbc.com/news/articles/c1": ["www.bbc.co.uk/news/articles/c1.amp"],
  "https://www.cnn.com/2026/01/02/world/rain": ["edition.cnn.com/2026/01/02/world/rain/index.html"],
  "https://open.spotify.com/track/T1": ["open.spotify.com/intl-it/track/T1?si=x"],
};

Deno.test("every form of a link has the one canonical address", () => {
  for (const [canonical, forms] of Object.entries(SAME)) {
    for (const form of forms) assert.equal(canonicalSourceUrl(new URL(`https://${form}`))?.href, canonical, form);
  }
});

Deno.test("a link whose source is only a guess has no canonical address", () => {
  for (const link of ["shop.example/p/red-shoes", "blog.example/looms-0123456789ab", "social.example/@ada/1"]) {
    assert.equal(canonicalSourceUrl(new URL(`https://${link}`)), null, link);
  }
});

Deno.test("a link is claimed by its own source and no other", () => {
  const claims = {
    "truthsocial.com/@ada/12": "truthsocial",
    "social.example/users/ada/statuses/12": "mastodon",
    "www.reddit.com/r/soup/s/Ab1": "reddit",
    "vm.tiktok.com/Zx/": "tiktok",
    "www.youtube.com/@ada/videos": "youtube-channel",
    "notes.example/p/on-looms": "substack",
    "blog.example/looms-0123456789ab": "medium",
    "notyoutube.com/watch?v=abcDEF123_-": "",
    "x.com.example/ada/status/1": "",
    "i.redd.it/ab12": "",
    "github.com/topics/deno": "",
    "github.com/ada/engine/releases": "",
    "docs.github.com/en/rest": "",
    "shop.example/boots-202601021530": "",
  };
  for (const [link, name] of Object.entries(claims)) {
    const url = new URL(`https://${link}`);
    assert.equal(sourceLoaders.filter(({ matches }) => matches(url)).map(({ name }) => name).join(), name, link);
  }
});
