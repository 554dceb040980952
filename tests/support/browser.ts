import assert from "node:assert/strict";
import axe from "axe-core";
import puppeteer, { type Page } from "puppeteer-core";
import type { ConfigInput } from "../../model/config/schema.ts";
import type { ContextOptions } from "../../pocket/context.ts";
import { startServer } from "../../routes/server.ts";
import { chromiumPath } from "./chromium.ts";
import { testPocket } from "./pocket.ts";

export const CHROMIUM_FLAGS = [
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
  "--disable-gpu",
  "--disable-quic",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };

/**
 * A running server with its background work, and a real Chromium to visit it. Declare it with `await using`.
 * `problems` collects console errors, CSP violations and requests to other hosts: assert that it is empty.
 */
export async function dashboard(config: ConfigInput = {}, options: ContextOptions = {}) {
  const pocket = await testPocket(config, options);
  const server = startServer(pocket, { host: "127.0.0.1", port: 0 });
  const browser = await puppeteer.launch({
    executablePath: await chromiumPath(),
    headless: "shell",
    args: CHROMIUM_FLAGS,
  });
  const problems: string[] = [];
  return {
    pocket,
    browser,
    problems,
    url: server.url,
    /** Opens `path` in a new tab. With `alone`, the tab shares no cookies with the others. */
    async open(path: string, { viewport = DESKTOP, alone = false } = {}) {
      const page = await (alone ? await browser.createBrowserContext() : browser).newPage();
      page.setDefaultTimeout(90_000);
      page.on(
        "console",
        (entry) => entry.type() === "error" && problems.push(`${entry.text()} at ${entry.location().url}`),
      );
      page.on("pageerror", (error) => problems.push(String(error)));
      page.on("request", (request) => {
        if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url)) {
          problems.push(`asked for ${request.url()}`);
        }
      });
      await page.setViewport(viewport);
      await page.goto(server.url + path);
      return page;
    },
    async [Symbol.asyncDispose]() {
      await browser.close();
      await server.close();
      await pocket[Symbol.asyncDispose]();
    },
  };
}

/** Waits until an element that matches `selector` shows `text`. */
export async function seeText(page: Page, text: string, selector = "body") {
  await page.waitForFunction(
    `[...document.querySelectorAll(${JSON.stringify(selector)})].some((e) => e.innerText.includes(${
      JSON.stringify(text)
    }))`,
    { polling: 50 },
  ).catch(async () =>
    assert.fail(`"${text}" never showed in ${selector}:\n${await page.evaluate("document.body.innerText")}`)
  );
}

/** Checks the page against WCAG 2.1 AA in both themes, and that it does not scroll sideways. */
export async function assertAccessible(page: Page) {
  await page.evaluate(axe.source);
  for (const theme of ["dark", "light"]) {
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: theme }, {
      name: "prefers-reduced-motion",
      value: "reduce",
    }]);
    // Only colours differ between the themes, so the second pass needs only that rule.
    const rules = theme === "dark"
      ? ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]
      : ["color-contrast", "link-in-text-block"];
    const faults = await page.evaluate(`axe.run({ runOnly: ${JSON.stringify(rules)}, iframes: false, preload: false })
      .then((r) => r.violations.flatMap((v) => v.nodes.map((n) => v.id + ": " + n.html.slice(0, 160))))`);
    assert.deepEqual(faults, [], `${page.url()} in the ${theme} theme`);
  }
  const width = await page.evaluate("document.documentElement.scrollWidth") as number;
  assert.ok(width <= page.viewport()!.width, `${page.url()} is ${width} px wide`);
}
