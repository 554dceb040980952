import assert from "node:assert/strict";
import { services, status } from "./stand_in.ts";

const ITEMS = "hn.algolia.com/api/v1/items";
const answer = { id: 3, author: "cy", text: "One<p>a&#x2F;b", story_id: 1 };
const story = {
  id: 1,
  title: "Looms",
  url: "https://a.example/looms.txt",
  children: [{ id: 4, author: null, text: null }, { id: 2, author: "bo", text: "Why", children: [answer] }],
};

Deno.test("a Hacker News story has the linked article and its comments", async () => {
  const article = new Response("Cards drive the loom.", { headers: { "content-type": "text/plain" } });
  const { text } = await services({ [`${ITEMS}/1`]: story, "a.example/looms.txt": article }).load(
    "https://news.ycombinator.com/item?id=1",
  );
  assert.match(text, /Cards drive the loom\.\n\nComments\n\nbo\n\nWhy\n\ncy\n\nOne\n\na\/b$/);
});

Deno.test("a dead article does not cost the story", async () => {
  const { metadata } = await services({ [`${ITEMS}/1`]: story }).load("https://news.ycombinator.com/item?id=1");
  assert.equal(
    metadata.partial,
    "The linked article could not be loaded: a.example has nothing at this address (HTTP 404).",
  );
});

Deno.test("a Hacker News comment is shown under its story and parents", async () => {
  const { title, metadata } = await services({ [`${ITEMS}/1`]: story, [`${ITEMS}/3`]: answer }).load(
    "https://news.ycombinator.com/item?id=3",
  );
  assert.deepEqual([title, metadata.thread!.map(({ author }) => author)], ["cy on Looms", [null, "bo", "cy"]]);
});

Deno.test("an item that the API lacks is read from its page", async () => {
  const row = (indent: number, text: string) =>
    `<tr class="athing comtr"><td class="ind" indent="${indent}"></td><td><div class="commtext">${text}</div></td></tr>`;
  const page =
    `<table class="fatitem"><tr><td><span class="titleline"><a href="item?id=1">Ask HN</a></span><div class="toptext">How?</div></td></tr></table><table>${
      row(0, "So")
    }${row(1, "No")}</table>`;
  const { metadata } = await services({ "news.ycombinator.com/item": page }).load(
    "https://news.ycombinator.com/item?id=1",
  );
  assert.deepEqual(metadata.thread!.map(({ depth, markdown }) => depth + markdown), ["0How?", "1So", "2No"]);
});

const STACK = "api.stackexchange.com/2.3";

Deno.test("an answer's link gives its question, with that answer first", async () => {
  const site = services({
    [`${STACK}/answers/8`]: { items: [{ question_id: 5 }] },
    [`${STACK}/questions/5`]: { items: [{ title: "Why &quot;e&quot;?", body: "<p>Well?</p>", tags: ["limits"] }] },
    [`${STACK}/questions/5/answers`]: {
      items: [{ answer_id: 7, body: "Seven", is_accepted: true }, { answer_id: 8, body: "Eight" }],
    },
  });
  const { title, markdown } = await site.load("https://math.stackexchange.com/a/8");
  assert.deepEqual([title, markdown], ['Why "e"?', "Well?\n\n## Answers\n\nEight\n\naccepted\n\nSeven"]);
  assert.equal(site.requests[0].url.search, "?site=math&filter=withbody");
});

Deno.test("a throttled API gives way to the page, or else passes on its wait", async () => {
  const throttled = {
    [`${STACK}/questions/5`]: status(400, {
      error_name: "throttle_violation",
      error_message: "more requests available in 900 seconds",
    }),
  };
  const page =
    `<div id="question-header"><h1>Why?</h1></div><div id="question"><div class="js-post-body">Well?</div></div>`;
  assert.equal(
    (await services({ ...throttled, "superuser.com/q/5": page }).load("https://superuser.com/q/5")).markdown,
    "Well?",
  );
  assert.equal((await services(throttled).failure("https://superuser.com/q/5")).retryAfterMs, 900_000);
});

Deno.test("a PTT article keeps its lines, Taiwan time and the author's later words, but no IP address", async () => {
  const line = (tag: string, value: string) =>
    `<div class="article-metaline"><span class="article-meta-tag">${tag}</span><span class="article-meta-value">${value}</span></div>`;
  const site = services({
    "www.ptt.cc/bbs/Food/M.1767312000.A.1F2.html": `<div id="main-content">${line("作者", "ada (艾達)")}${
      line("標題", "[食記] 湯")
    }${line("時間", "Fri Jan  2 08:00:00 2026")}好喝
再來

--
<span>※ 發信站: 批踢踢, 來自: 203.0.113.9
</span><div class="push"><span class="push-tag">推 </span><span class="push-userid">bo</span><span class="push-content">: 讚</span><span class="push-ipdatetime">203.0.113.8 01/02 09:00</span></div>謝謝
</div>`,
  });
  const { title, published, markdown } = await site.load("https://www.ptt.cc/bbs/Food/M.1767312000.A.1F2.html");
  assert.deepEqual([title, published], ["[食記] 湯", "2026-01-02T00:00:00.000Z"]);
  assert.equal(
    markdown,
    "**ada (艾達)** · 2026-01-02\n\n好喝  \n再來\n\n## Comments\n\n**bo** · 推 01/02 09:00\n\n讚\n\n**ada (艾達)**\n\n謝謝",
  );
  assert.equal(site.requests[0].headers.get("cookie"), "over18=1");
});
