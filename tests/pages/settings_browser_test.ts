import assert from "node:assert/strict";
import { insertJob } from "../../store/jobs.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";
import { serve } from "../support/server.ts";

Deno.test("someone with only a phone sets up a service, retries a job and changes the language", async () => {
  await using service = serve(() => Response.json({ data: [] }));
  await using site = await dashboard();
  const page = await site.open("/settings/engines", { viewport: PHONE });
  await page.locator("#openai summary").click();
  await page.locator("[name='openai.api_key']").fill("sk-typed");
  await page.locator("[name='openai.base_url']").fill(service.url);
  await page.locator("#openai .engine-test").click();
  await seeText(page, `${service.host} works.`, "#openai-trials");
  assert.equal(site.pocket.config.openai.api_key, undefined);
  await page.locator("#openai-save").click();
  await seeText(page, "Has a key", "#openai");
  assert.deepEqual(site.pocket.config.openai, { api_key: "sk-typed", base_url: service.url });
  await page.evaluate(`document.querySelectorAll("details").forEach((part) => part.open = true)`);
  await assertAccessible(page);

  // No feature runs this kind, so the job stays where it is put.
  insertJob(site.pocket, { kind: "polish" });
  site.pocket.db.run("UPDATE jobs SET state = 'failed', error = 'The cloth is missing.'");
  for (const path of ["/search", "/connect", "", "/jobs"]) {
    await page.goto(`${site.url}/settings${path}`);
    await assertAccessible(page);
  }
  await page.locator("#job-1 button").click();
  await seeText(page, "Waiting for their turn.", "#jobs");

  await page.goto(`${site.url}/settings`);
  await page.select("main [name=language]", "it");
  await page.select("main [name=theme]", "dark");
  await Promise.all([page.waitForNavigation(), page.click("main [action='/preferences'] button")]);
  await seeText(page, "Su questo dispositivo");
  assert.equal(await page.evaluate("document.documentElement.dataset.theme"), "dark");
  assert.deepEqual(site.problems, []);
});
