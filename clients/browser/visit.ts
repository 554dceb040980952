import type { HTTPResponse, Page as Tab } from "puppeteer-core";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { Http } from "../http/client.ts";
import { type GuardedProxy, openProxy } from "../http/proxy.ts";
import { Reply } from "../http/reply.ts";
import type { Browser } from "./browser.ts";

/** A page brings its scripts, styles and pictures, so it may weigh several times its HTML. */
const ASSETS_PER_PAGE = 5;
/** Some pages never stop asking for things. */
const SETTLE_MS = 6000;
/** Chromium cannot draw a taller picture in one piece. */
const MAX_SCREENSHOT_HEIGHT = 16_000;
/** A name and value that `Headers` accepts. */
const PLAIN_HEADER = /^[\w-]+ [ -~]*$/;

export interface Visit {
  browser: Browser;
  /** Its guard decides what the page may reach. */
  http: Http;
  /** The largest HTML to accept. */
  maxBytes: number;
  signal?: AbortSignal;
  /** Sees the page as the site sent it, and throws to end the visit, so that no challenge is ever waited out. */
  inspect?(sent: Reply): void;
}

/** A page's HTML after its scripts have run, and the address that it ended on. */
export function renderPage(url: URL, visit: Visit): Promise<{ url: URL; html: string }> {
  return open(url, visit, async (tab) => {
    const length = Number(await tab.evaluate("document.documentElement.outerHTML.length"));
    if (length > visit.maxBytes) {
      throw new TascaError("too_large", `The page grew past the limit of ${visit.maxBytes / 1e6} MB.`);
    }
    return { url: new URL(tab.url()), html: await tab.content() };
  });
}

/** A JPEG of the whole page, as far down as a picture can go. */
export function screenshotPage(url: URL, visit: Visit): Promise<Uint8Array> {
  return open(url, visit, async (tab) => {
    const { width, height: windowHeight } = tab.viewport()!;
    const pageHeight = Number(await tab.evaluate("document.documentElement.scrollHeight"));
    const height = Math.min(Math.max(pageHeight, windowHeight), MAX_SCREENSHOT_HEIGHT);
    await tab.evaluate("for (const image of document.images) image.loading = 'eager'");
    await settle(tab);
    return await tab.screenshot({ type: "jpeg", quality: 80, clip: { x: 0, y: 0, width, height } });
  });
}

async function open<Result>(url: URL, visit: Visit, read: (tab: Tab) => Promise<Result>): Promise<Result> {
  visit.http.guard.check(url);
  await using proxy = await openProxy(visit.http, visit.maxBytes * ASSETS_PER_PAGE);
  return await visit.browser.withTab({ proxy: proxy.url, signal: visit.signal }, async (tab) => {
    let latest: HTTPResponse | undefined;
    tab.on("response", (response) => {
      if (response.request().isNavigationRequest() && response.frame() === tab.mainFrame()) latest = response;
    });
    const first = await tab.goto(url.href, { waitUntil: "domcontentloaded" }).catch((cause) => {
      if (latest && latest.status() >= 400) return latest;
      throw failureOf(url, proxy, messageOf(cause));
    });
    if (first) await accept(first, visit);
    await settle(tab);
    if (!tab.url().startsWith("http")) throw failureOf(url, proxy, "it led to a page that could not be opened");
    if (latest && latest !== first) await accept(latest, visit);
    return await read(tab);
  });
}

async function accept(response: HTTPResponse, { inspect }: Visit): Promise<void> {
  // Chromium joins repeated headers with line breaks, and forgets a body once its page has moved on.
  const headers = Object.entries(response.headers()).map((
    [name, value],
  ): [string, string] => [name, value.split("\n")[0]]);
  const body = await response.content().catch(() => new Uint8Array());
  const sent = new Reply(new URL(response.url()), response.status(), new Headers(headers.filter(isPlain)), body);
  inspect?.(sent);
  sent.orThrow();
}

function isPlain(header: string[]): boolean {
  return PLAIN_HEADER.test(header.join(" "));
}

function settle(tab: Tab): Promise<void> {
  return tab.waitForNetworkIdle({ idleTime: 500, timeout: SETTLE_MS }).catch(() => {});
}

function failureOf(url: URL, { failures }: GuardedProxy, reason: string): TascaError {
  const refusal = [...failures.values()].find(({ code }) => code !== "unavailable");
  return failures.get(url.hostname) ?? refusal ??
    new TascaError("bad_reply", `The browser could not open ${url.host} (${reason}).`);
}
