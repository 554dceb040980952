import assert from "node:assert/strict";
import { createHttp } from "../../../clients/http/client.ts";
import { fetchPage } from "../../../loaders/web/fetch_page.ts";
import type { PageError } from "../../../loaders/web/page_error.ts";
import { wallInText, wallOf } from "../../../loaders/web/walls.ts";
import { ConfigSchema } from "../../../model/config/schema.ts";
import { serve } from "../../support/server.ts";
import { pageHtml, prose, read } from "./support.ts";

const url = "https://shore.example/notes";
const titled = (title: string) => `<title>${title}</title>`;
const APP = `<script src="/app.js"></script>`;

const REFUSED = [
  ["a challenge", "blocked", "<p>Enable JavaScript and cookies to continue</p>", "Just a moment..."],
  ["a challenge known by its script", "blocked", "<p>Un attimo.</p><script>window._cf_chl_opt={}</script>", "Shore"],
  [
    "a block notice",
    "blocked",
    "<h1>Sorry, you have been blocked</h1><p>You are unable to access shore.example</p>",
    "Shore",
  ],
  [
    "a cookie notice",
    "blocked",
    "<p>We use cookies to run this site. Our partners may use your data to show you ads.</p><button>Accept all</button>",
    "Shore",
  ],
  [
    "a consent dialog over nothing",
    "blocked",
    `<div role="dialog"><p>We value your privacy. We and our partners store cookies on your device.</p></div>`,
    "Shore",
  ],
  ["a sign-in form", "blocked", `<form><label>Name</label><input><input type="password"></form>`, "Shore"],
  ["a sign-in page", "blocked", "<p>Sign up to see photos and videos from your friends.</p>", "Login • Shore"],
  [
    "a welcoming sign-in form",
    "blocked",
    `<p>Enter your email and password to see your boats.</p><input type="password">`,
    "Shore",
  ],
  [
    "a partners' notice",
    "blocked",
    "<p>We and our 84 partners store data on your device. You can accept or reject this.</p>",
    "Shore",
  ],
  [
    "a wordy challenge",
    "blocked",
    prose("Why?").repeat(6) + `<script id="anubis_challenge"></script>`,
    "Making sure you&#39;re not a bot!",
  ],
  ["a sign-in demand", "blocked", "<p>You must be logged in to view this page.</p>", "Shore"],
  ["an empty app", "bad_reply", `<div id="root"></div>${APP}`, "Shore"],
  ["an app with only its menu", "bad_reply", `<div>Home</div><div id="app">Loading…</div>${APP}`, "Shore"],
  ["a plea for scripts", "bad_reply", "<p>Please enable JavaScript to use this site.</p>", "Shore"],
  ["a missing page that answers 200", "not_found", "<p>Try the search box.</p>", "Page not found | Shore"],
];

for (const [name, code, body, title] of REFUSED) {
  Deno.test(`${name} is refused as ${code}`, () => assert.throws(() => read(body, titled(title)), { code }));
}

const ACCEPTED = [
  ["a one-line page", "<p>Gone fishing.</p>" + APP, "Status", "Gone fishing."],
  ["a page that is only its heading", "<h1>It works</h1>", "It works", "It works"],
  [
    "a short page under a cookie banner",
    `<p>Closed on Monday.</p><div class="cookie-bar">We use cookies to improve your experience. Accept all</div>`,
    "Hours",
    "Closed on Monday.",
  ],
  [
    "a short post that quotes a wall",
    "<p>It said checking your browser all day. So I took the dog down to the river instead.</p>",
    "Tuesday",
    "took the dog",
  ],
  ["an essay with a wall's title", prose("On waiting."), "Just a moment", "On waiting."],
  [
    "a short page beside a sign-in box",
    `<p>Closed on Monday for the regatta.</p><input type="password">`,
    "Hours",
    "Closed",
  ],
  ["a short guide to scripts", prose("To enable JavaScript, open the settings."), "Help", "open the settings"],
  [
    "a short guide to signing in",
    "<p>Sign in to see your orders. Parcels leave the warehouse on the next working day.</p>",
    "Orders",
    "Parcels",
  ],
];

for (const [name, body, title, kept] of ACCEPTED) {
  Deno.test(`${name} is content`, () => {
    assert.equal(wallOf({ url, html: pageHtml(body, titled(title)) }), null);
    assert.ok(read(body, titled(title)).text?.includes(kept));
  });
}

Deno.test("an error carries the page's own preview, and never a wall's", () => {
  const previewTitle = (body: string, title: string) => {
    try {
      return read(body, `<meta property="og:title" content="${title}">`);
    } catch (error) {
      return (error as PageError).preview?.title;
    }
  };
  assert.equal(previewTitle(APP, "Low water"), "Low water");
  assert.equal(previewTitle("<p>Log in to continue.</p>", "Low water"), "Low water");
  assert.equal(previewTitle("<p>Log in to continue.</p>", "Log in"), undefined);
});

Deno.test("a wall is known by its header, address or status", () => {
  const html = pageHtml(prose("Hello."));
  assert.equal(wallOf({ url, html, headers: new Headers({ "cf-mitigated": "challenge" }) }), "a bot check");
  assert.equal(wallOf({ url: "https://shore.example/accounts/login/?next=/a", html }), "a sign-in page");
  assert.equal(wallOf({ url, html, status: 999 }), "a refusal");
  assert.equal(
    wallOf({ url: "https://shore.example/docs/login", html, headers: new Headers({ server: "cloudflare" }) }),
    null,
  );
});

Deno.test("markdown is checked for walls too", () => {
  assert.equal(wallInText("# shore.example\n\nVerifying you are human. This may take a few seconds."), "a bot check");
  assert.equal(wallInText("Gone fishing."), null);
});

Deno.test("fetching decodes a page, and tells a wall from a missing page and a fault", async () => {
  const challenge = pageHtml("", titled("Just a moment..."));
  await using site = serve((_, { pathname }) =>
    pathname === "/"
      ? new Response(Uint8Array.of(0xb3), { headers: { "content-type": "text/html; charset=iso-8859-2" } })
      : new Response(pathname === "/500" ? "Oops" : challenge, { status: Number(pathname.slice(1)) })
  );
  const http = createHttp(ConfigSchema.parse({})).allowing(site.url);
  assert.equal((await fetchPage(http, site.url)).html, "ł");
  const codes = { 200: "blocked", 503: "blocked", 404: "not_found", 429: "rate_limited", 500: "unavailable" };
  for (const [status, code] of Object.entries(codes)) {
    await assert.rejects(fetchPage(http, `${site.url}/${status}`), { code });
  }
});
