import assert from "node:assert/strict";
import { createCollection } from "../../pocket/organise/collections.ts";
import { rss } from "../feeds/site.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";
import { serve } from "../support/server.ts";

Deno.test("on a phone, a person follows a site, previews and applies a rule, and adds a webhook", async () => {
  const items = [{ title: "Oolong notes", description: "Steep it briefly." }, { title: "Coffee notes" }];
  await using blog = serve((_, { pathname }) =>
    new Response(
      pathname === "/all" ? rss(items) : '<html><link rel="alternate" type="application/rss+xml" href="all">',
    )
  );
  await using site = await dashboard();
  const collection = createCollection(site.pocket, { name: "News" });
  const page = await site.open("/feeds", { viewport: PHONE });
  const press = (label) => Promise.all([page.waitForNavigation(), page.locator(`main ::-p-text(${label})`).click()]);
  const fill = (name, value) => page.$eval(`main [name=${name}]`, (input, text) => input.value = text, value);

  await seeText(page, "You follow nothing yet");
  await fill("url", blog.url);
  await fill("collection_id", collection.id);
  await Promise.all([page.waitForNavigation(), page.click("main .primary")]);
  await seeText(page, "2 entries saved", "#feed-list");
  await assertAccessible(page);
  await page.click("#feed-list button");
  await seeText(page, "Nothing new");
  await press("Tea Times");
  await press("Stop following");
  await Promise.all([page.waitForNavigation(), page.click("#toasts button")]);
  await seeText(page, "Tea Times", "#feed-list");

  await page.goto(`${site.url}/collections/${collection.id}/feed`);
  const address = await page.$eval("main input", (input) => input.value);
  assert.match(await (await fetch(address)).text(), /<title>Oolong notes<\/title>/);

  await page.goto(`${site.url}/rules`);
  await press("Tag videos");
  await fill("query", "oolong");
  await press("Preview");
  await seeText(page, "Oolong notes", "#rule-preview");
  await assertAccessible(page);
  await page.click("[name=apply]");
  await Promise.all([page.waitForNavigation(), page.click("main .primary")]);
  await seeText(page, "The rule is saved.");

  await press("Webhooks");
  await fill("url", `${blog.url}/hook`);
  await press("Add the webhook");
  assert.match(await page.$eval("main .notice input", (input) => input.value), /^whsec_/);
  await assertAccessible(page);
  await press("Send a test");
  await seeText(page, "The test call was accepted.");
  await page.goto(`${site.url}/rules`);
  await seeText(page, "1 item so far");
  assert.deepEqual(site.problems, []);
});
