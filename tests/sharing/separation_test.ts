import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { captureLink } from "../../pocket/capture/link.ts";
import { jobLoop } from "../../pocket/jobs/loop.ts";
import { getSummary } from "../../store/items.ts";
import { MULTI, person } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";
import { chromiumPath } from "../support/chromium.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { household, link, titles } from "./world.ts";

const FEED = '<rss version="2.0"><channel><title>News</title></channel></rss>';

async function until(done: () => unknown) {
  for (let waited = 0; !done(); waited += 20) {
    assert.ok(waited < 120_000, "It never happened.");
    await sleep(20);
  }
}

function upload(name, text) {
  const form = new FormData();
  form.set("file", new File([text], name));
  return form;
}

Deno.test("search, its corrections and facets, related items and duplicates stay within one pocket", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const [hers, his] = [ada, bob].map(({ pocket }) => link(pocket, "Sea otters hold hands"));
  link(ada.pocket, "Sea otters and xylophones", ["xylophones"]);
  assert.notEqual(hers, his);
  const routes = ["/search?q=otters", "/search?q=xylofones", "/search/filters", "/tags", "/stats", "/export/json"];
  const read = async (who, id) =>
    await Promise.all(
      [...routes, `/items/${id}/related`].map(async (path) =>
        /xylophones/.test(JSON.stringify((await who.call(`GET ${path}`)).body))
      ),
    );
  assert.ok((await read(ada, hers)).filter(Boolean).length >= 5);
  assert.deepEqual(await read(bob, his), [false, false, false, false, false, false, false]);
  assert.deepEqual(titles(await bob.call(`GET /items/${his}/duplicates`)), []);
});

Deno.test("importing someone else's export makes copies, and leaves their rows alone", async () => {
  await using site = await household();
  const { ada, bob } = site;
  const id = link(ada.pocket, "Otters");
  const exported = JSON.stringify((await ada.call("GET /export/json")).body).replace('"Otters"', '"Changed"');
  site.pocket.use(jobLoop);
  assert.equal((await bob.call("POST /import/auto", upload("tasca.json", exported))).body.imported, 1);
  assert.equal(getSummary(ada.pocket, id).title, "Otters");
  assert.equal((await bob.call(`GET /items/${id}`)).status, 404);
});

/** Gives a loopback service's address to every feature that takes one. Returns the paths that it was asked for. */
async function pathsReached(allowed: boolean) {
  await using inside = serve((_, url) =>
    new Response(url.pathname === "/feed" ? FEED : "Plain words.", { headers: { "content-type": "text/plain" } })
  );
  await using site = await testApp({ ...MULTI, network: { allow: allowed ? [inside.host] : [] } });
  const { bearer, cookie } = person(site.pocket, "admin");
  site.pocket.use(jobLoop);
  await site.api("POST /items", { url: `${inside.url}/link` }, bearer);
  await site.post("/add", { text: `${inside.url}/typed` }, cookie);
  await site.api("POST /subscriptions", { url: `${inside.url}/feed` }, bearer);
  const hook = await site.api("POST /webhooks", { url: `${inside.url}/webhook`, events: [] }, bearer);
  await site.api(`POST /webhooks/${hook.body.id}/test`, {}, bearer);
  const incoming = await site.api("POST /webhooks/incoming", { name: "In" }, bearer);
  await site.api(`POST /hooks/${incoming.body.token}`, { url: `${inside.url}/posted` });
  await site.api("POST /import/auto", upload("links.txt", `${inside.url}/imported`), bearer);
  const note = await site.api("POST /notes", { content: `![A picture](${inside.url}/picture)` }, bearer);
  const [, picture] = (await site.html(`/items/${note.body.id}`, cookie)).match(/src="(\/pictures\/[^"]+)"/)!;
  await site.html(picture);
  await until(() => site.pocket.db.column("SELECT 1 FROM items WHERE state = 'pending'").length === 0);
  return [...new Set(inside.requests.map(({ url }) => url.pathname))].sort();
}

Deno.test("with accounts, nobody reaches a private address by any feature, unless network.allow names it", async () => {
  assert.deepEqual(await pathsReached(false), []);
  assert.deepEqual(await pathsReached(true), [
    "/feed",
    "/imported",
    "/link",
    "/picture",
    "/posted",
    "/typed",
    "/webhook",
  ]);
});

Deno.test("printing a PDF fetches none of the pictures that an item names", async () => {
  await using inside = serve(() => new Response("Not a picture."));
  await using site = await testApp({ ...MULTI, browser: { path: await chromiumPath() } });
  const { bearer } = person(site.pocket, "ada");
  const content = `![One](${inside.url}/one) <img src="${inside.url}/two"> <iframe src="${inside.url}/three"></iframe>`;
  await site.api("POST /notes", { content }, bearer);
  assert.match((await site.api("GET /export/pdf", undefined, bearer)).body, /^%PDF/);
  assert.deepEqual(inside.requests, []);
});

Deno.test("a path or a file: address never makes the server read the file", async () => {
  await using folder = await scratch();
  await using site = await household();
  const { ada } = site;
  const path = `${folder.path}/notes.txt`;
  await Deno.writeTextFile(path, "kept on the server");
  for (const url of [pathToFileURL(path).href, path]) {
    for (const route of ["POST /items", "POST /subscriptions", "POST /webhooks", "POST /bookmarks"]) {
      const { body } = await ada.call(route, { url, type: "link" });
      assert.doesNotMatch(JSON.stringify(body), /kept on the server/);
    }
    await ada.post("/add", { text: url });
    await ada.call("POST /notes", { content: `![](${url})` });
  }
  site.pocket.use(jobLoop);
  await ada.call("POST /import/auto", upload("links.html", `<DL><DT><A HREF="${pathToFileURL(path)}">Notes</A></DL>`));
  await until(() => site.pocket.db.column("SELECT 1 FROM items WHERE state = 'pending'").length === 0);
  const exported = JSON.stringify((await ada.call("GET /export/json")).body);
  assert.match(exported, /notes\.txt/);
  assert.doesNotMatch(exported, /kept on the server|"url":"file:/);
});

Deno.test("one person's long queue does not hold up another's save", async () => {
  const asked: string[] = [];
  // Every address is answered here, and none is really asked for.
  const fetch = async (input) => {
    asked.push(new URL(input.url ?? input).hostname);
    await sleep(5);
    return new Response("Plain words.", { headers: { "content-type": "text/plain" } });
  };
  await using context = await testPocket(MULTI, { fetch });
  const [ada, bob] = ["admin", "bob"].map((name) => person(context, name).pocket);
  // These are as urgent as Bob's and older, so only taking turns lets his through.
  context.db.transaction(() => {
    for (let n = 0; n < 200; n++) captureLink(ada, `https://site${n}.example/`);
  });
  const { id } = captureLink(bob, "https://bob.example/");
  context.use(jobLoop);
  await until(() => getSummary(bob, id).state !== "pending");
  assert.ok(asked.slice(0, 10).includes("bob.example"), asked.slice(0, 10).join(" "));
});
