import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Browser } from "../../clients/browser/browser.ts";
import { printToPdf } from "../../clients/browser/print.ts";
import { renderPage } from "../../clients/browser/visit.ts";
import { createHttp } from "../../clients/http/client.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { chromiumPath } from "../support/chromium.ts";
import { serve } from "../support/server.ts";

const html = (body: string) => new Response(body, { headers: { "content-type": "text/html" } });
const processOf = (browser: Browser) => browser.withTab({}, (tab) => Promise.resolve(tab.browser().process()!));

Deno.test("the browser", async ({ step }) => {
  const config = ConfigSchema.parse({ browser: { path: await chromiumPath() } });
  await using browser = new Browser(config.browser);
  await using inner = serve(() => html("secret"));
  await using site = serve((_, { pathname }) => {
    if (pathname === "/away") return Response.redirect(inner.url);
    if (pathname === "/stuck") return html("<script>while (true);</script>");
    if (pathname !== "/") return new Response("gone", { status: 404 });
    return html(`<img src="${inner.url}/i"><iframe src="${inner.url}/f"></iframe><p id=p></p>
      <script>alert(1); p.textContent = 6 * 7; fetch("${inner.url}/x"); new WebSocket("ws://${inner.host}")</script>`);
  });
  const visit = { browser, http: createHttp(config).allowing(site.url), maxBytes: 1e6 };
  const render = (path: string) => renderPage(new URL(path, site.url), visit);
  const first = await processOf(browser);

  await step("runs a page's scripts, and lets none of its requests reach a private address", async () => {
    assert.match((await render("/")).html, /<p id="p">42<\/p>/);
    await assert.rejects(render("/away"), { code: "private_address" });
    assert.equal(inner.requests.length, 0);
  });

  await step("reports the page's status", () => assert.rejects(render("/gone"), { code: "not_found" }));

  await step("prints HTML to PDF without fetching anything", async () => {
    const pdf = await printToPdf(browser, `<h1>Pocket</h1><img src="${inner.url}/p">`);
    assert.deepEqual([new TextDecoder().decode(pdf.subarray(0, 5)), inner.requests.length], ["%PDF-", 0]);
  });

  await step("is one process for all pages", async () => assert.equal((await processOf(browser)).pid, first.pid));

  await step("gives up on a page that never yields, and is replaced when it hangs altogether", async () => {
    config.browser.timeout_seconds = 1;
    await assert.rejects(render("/stuck"), { code: "timed_out" });
    config.browser.timeout_seconds = 45;
    const frozen = await processOf(browser);
    Deno.kill(frozen.pid!, "SIGSTOP");
    config.browser.timeout_seconds = 0.2;
    await assert.rejects(render("/"), { code: "timed_out" });
    assert.equal(frozen.signalCode, "SIGKILL");
    config.browser.timeout_seconds = 45;
  });

  await step("is closed when idle", async () => {
    config.browser.idle_seconds = 0.05;
    const idle = await processOf(browser);
    for (let waited = 0; waited < 300 && idle.exitCode === null && idle.signalCode === null; waited++) await sleep(100);
    assert.notEqual(idle.exitCode ?? idle.signalCode, null);
  });
});

Deno.test("a browser that is not there is one clear line", async () => {
  await using browser = new Browser(ConfigSchema.parse({ browser: { path: "/no/chrome" } }).browser);
  await assert.rejects(printToPdf(browser, ""), { code: "missing_tool", message: /no browser at \/no\/chrome/ });
});
