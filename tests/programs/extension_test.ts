import assert from "node:assert/strict";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../clients/browser/launch.ts";
import { issue } from "../../pocket/accounts/credentials.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { setPassword } from "../../pocket/accounts/sign_in.ts";
import { findItems } from "../../pocket/search/find.ts";
import { createApp } from "../../routes/app.ts";
import { getItemFile } from "../../pocket/items/files.ts";
import { getItem } from "../../store/items.ts";
import { CHROMIUM_FLAGS, seeText } from "../support/browser.ts";
import { ROOT } from "../support/cli.ts";
import { testPocket } from "../support/pocket.ts";
import { sample } from "../support/screenshots.ts";
import { serve } from "../support/server.ts";

const TEXT = "Members may moor at the east jetty from April. ".repeat(6);
const PAGE =
  `<title>Harbour rules</title><article><p id="rules"></p><p id="fee">Fees are due in May.</p><img src="/boat.jpg"></article>
  <script>const secret = "hunter2"; rules.textContent = "${TEXT}"</script>`;

// The small Chromium that the other tests use cannot load extensions.
const executablePath = findBrowser();

Deno.test(
  "the extension saves a page, a link, an image, the screen and a highlight",
  { ignore: !executablePath },
  async () => {
    await using pocket = await testPocket();
    await setPassword(pocket, "a long password");
    const app = await createApp(pocket);
    await using tasca = serve((request) => app.fetch(request));
    await using club = serve(async (_, { pathname }) =>
      pathname === "/boat.jpg"
        ? new Response(await Deno.readFile(sample("none-feed-15")))
        : new Response(PAGE, { headers: { "content-type": "text/html" } })
    );
    await using browser = await puppeteer.launch({
      executablePath,
      pipe: true,
      enableExtensions: true,
      args: CHROMIUM_FLAGS,
    });
    const extension = await browser.installExtension(`${ROOT}extension`);
    const worker = await (await browser.waitForTarget((target) => target.type() === "service_worker")).worker();

    const options = await (await browser.waitForTarget((target) => target.url().endsWith("options.html"))).asPage();
    await seeText(options, "Save and test");
    await options.locator("[name=address]").fill(tasca.url);
    await options.click("button");
    await seeText(options, "Send a token");
    await options.type("[name=token]", issue(pocket, "token").secret);
    await options.click("button");
    await seeText(options, "Connected.");

    await options.goto(`chrome-extension://${extension.id}/panel.html`);
    const page = await browser.newPage();
    await page.goto(`${club.url}/rules`);
    const outcome = () =>
      worker.evaluate(async () => {
        const [{ id: tabId }] = await chrome.tabs.query({ active: true });
        while (["", "…"].includes(await chrome.action.getBadgeText({ tabId }))) {
          await new Promise((again) => setTimeout(again, 50));
        }
        await chrome.action.setBadgeText({ tabId, text: "" });
        return chrome.action.getTitle({ tabId });
      });
    const choose = async (details) => {
      await worker.evaluate(
        async (details) =>
          chrome.contextMenus.onClicked.dispatch(details, (await chrome.tabs.query({ active: true }))[0]),
        details,
      );
      assert.equal(await outcome(), "Saved in Tasca", details.menuItemId);
    };

    await page.triggerExtensionAction(extension);
    assert.equal(await outcome(), "Saved in Tasca");
    const [saved] = (await findItems(pocket)).items;
    await finishJobs(pocket, saved.id, ({ kind }) => kind === "load");
    assert.deepEqual([getItem(pocket, saved.id).title, getItem(pocket, saved.id).text.includes("east jetty")], [
      "Harbour rules",
      true,
    ]);
    assert.doesNotMatch(
      await Deno.readTextFile(pocket.files.path(getItemFile(pocket, saved.id, "original").hash)),
      /hunter2/,
    );

    await page.$eval("#fee", (fee) => getSelection().selectAllChildren(fee));
    await choose({ menuItemId: "highlight" });
    await choose({ menuItemId: "link", linkUrl: "https://example.org/tides" });
    await choose({ menuItemId: "image", srcUrl: `${club.url}/boat.jpg` });
    await choose({ menuItemId: "screen" });
    await seeText(options, "Fees are due in May.", "blockquote");
    assert.deepEqual((await findItems(pocket)).items.map(({ kind, title }) => `${kind} ${title}`), [
      "image screen.png",
      "image boat.jpg",
      "link example.org/tides",
      "link Harbour rules",
    ]);
  },
);
