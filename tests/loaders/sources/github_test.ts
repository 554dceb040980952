import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { services, status } from "./stand_in.ts";

const API = "api.github.com/repos/ada/engine";
const LINK = "https://github.com/ada/engine";

Deno.test("a repository has its stars, and a README whose links and HTML work elsewhere", async () => {
  const readme =
    `<p align="center"><img src="logo.png" alt="Logo"></p>\n\nCafé: [guide](../guide.md), [top](/LICENSE), notes.md`;
  const site = services({
    [API]: { full_name: "ada/engine", description: null, stargazers_count: 42 },
    [`${API}/readme`]: {
      path: "docs/README.md",
      content: Buffer.from(readme).toString("base64").replace(/.{60}/g, "$&\n"),
    },
  }, { github: { token: "T" } });
  const { markdown, metadata } = await site.load(LINK);
  assert.equal(
    markdown,
    `- Stars: 42\n\n![Logo](https://raw.githubusercontent.com/ada/engine/HEAD/docs/logo.png)\n\nCafé: [guide](${LINK}/blob/HEAD/guide.md), [top](${LINK}/blob/HEAD/LICENSE), notes.md`,
  );
  assert.deepEqual(metadata.counts, { stars: 42 });
  assert.equal(site.requests[0].headers.get("authorization"), "Bearer T");
});

Deno.test("over the request limit the raw README is kept, with the reason", async () => {
  const spent = status(403, {}, { "x-ratelimit-remaining": "0" });
  const { markdown, metadata } = await services({
    [API]: spent,
    [`${API}/readme`]: spent,
    "raw.githubusercontent.com/ada/engine/HEAD/README.md": "Gears",
  }).load(LINK);
  assert.equal(markdown, "Gears");
  assert.match(metadata.partial!, /Set GITHUB_TOKEN/);
});

Deno.test("a pull request has every page of its discussion, line comments and verdicts in time order", async () => {
  const at = (day: number) => `2026-01-0${day}T00:00:00Z`;
  const { metadata } = await services({
    [`${API}/pulls/3`]: { title: "Oil", body: null, merged: true },
    [`${API}/issues/3/comments`]: ({ url }) =>
      url.searchParams.has("page")
        ? [{ body: "Done", created_at: at(4) }]
        : status(200, [{ body: "Why?", created_at: at(1) }], { link: '<x>; rel="next"' }),
    [`${API}/pulls/3/comments`]: [{ body: "Typo", path: "a.ts", created_at: at(2) }],
    [`${API}/pulls/3/reviews`]: [{ body: "", state: "COMMENTED" }, {
      body: "",
      state: "APPROVED",
      submitted_at: at(3),
    }],
  }).load(`${LINK}/pull/3/files`);
  assert.deepEqual(metadata.thread!.map(({ markdown }) => markdown), [
    "- Pull request: ada/engine#3\n- State: merged",
    "Why?",
    "*on a.ts*\n\nTypo",
    "*approved*",
    "Done",
  ]);
});

Deno.test("a file is fenced with its language, whatever its ref, and a binary one is refused", async () => {
  const raw = "raw.githubusercontent.com/ada/engine";
  const site = services({
    [`${raw}/fix/oil/gear.py`]: "print(1)\n",
    [`${raw}/main/gear.bin`]: new Response(new Uint8Array([1, 2, 0, 0, 0, 0, 0, 200, 0])),
  });
  assert.equal((await site.load(`${LINK}/blob/fix/oil/gear.py`)).markdown, "```py\nprint(1)\n```");
  assert.match((await site.failure(`${LINK}/blob/main/gear.bin`)).message, /gear.bin is a binary file/);
});

Deno.test("a gist's truncated file is fetched whole", async () => {
  const { title, markdown } = await services({
    "api.github.com/gists/123": {
      description: "",
      files: { "a.sh": { content: "ec", truncated: true, raw_url: "https://raw.example/a" } },
    },
    "raw.example/a": "echo",
  }).load("https://gist.github.com/ada/123");
  assert.deepEqual([title, markdown], ["a.sh", "## a.sh\n\n```sh\necho\n```"]);
});
