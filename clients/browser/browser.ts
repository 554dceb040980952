import type { Browser as Chrome, BrowserContext, Page as Tab } from "puppeteer-core";
import type { Config } from "../../model/config/schema.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { withDeadline } from "../deadline.ts";
import { Turns } from "../turns.ts";
import { launchChrome } from "./launch.ts";

const MAX_TABS = 3;
/** A browser that cannot close a tab, or itself, in this long has hung. */
const CLOSE_MS = 3000;

export interface TabOptions {
  /** The proxy that carries all of the tab's requests. */
  proxy?: string;
  signal?: AbortSignal;
}

/** One Chromium, started on first use, shared by all pages, closed when idle and replaced if it hangs or dies. */
export class Browser implements AsyncDisposable {
  readonly #settings: Config["browser"];
  readonly #turns = new Turns(MAX_TABS);
  #chrome?: Promise<Chrome>;
  #users = 0;
  #idleTimer?: ReturnType<typeof setTimeout>;
  #closing: Promise<unknown> = Promise.resolve();

  constructor(settings: Config["browser"]) {
    this.#settings = settings;
  }

  /** Runs `work` in a new tab that shares no cookies or cache with any other, within the browser's time limit. */
  async withTab<Result>(options: TabOptions, work: (tab: Tab) => Promise<Result>): Promise<Result> {
    if (!this.#settings.enabled) throw new TascaError("missing_tool", "The browser is turned off (browser.enabled).");
    clearTimeout(this.#idleTimer);
    this.#users++;
    try {
      return await this.#turns.take(() => this.#inNewTab(options, work));
    } finally {
      if (--this.#users === 0 && this.#chrome) {
        this.#idleTimer = setTimeout(() => this.close(), this.#settings.idle_seconds * 1000);
      }
    }
  }

  /** Ends the browser's process. The next page starts a new one. */
  async close(): Promise<void> {
    clearTimeout(this.#idleTimer);
    const chrome = this.#chrome;
    this.#chrome = undefined;
    await (this.#closing = Promise.allSettled([this.#closing, chrome?.then(end)]));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #inNewTab<Result>({ proxy, signal }: TabOptions, work: (tab: Tab) => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted();
    const seconds = this.#settings.timeout_seconds;
    const starting = this.#start();
    const chrome = await starting;
    const context = chrome.createBrowserContext({
      proxyServer: proxy,
      // Without this rule, Chromium reaches loopback addresses directly.
      proxyBypassList: ["<-loopback>"],
      downloadBehavior: { policy: "deny" },
    });
    try {
      const late = `The browser did not finish the page within ${seconds} s.`;
      return await withDeadline(context.then(openTab).then(work), { ms: seconds * 1000, late, signal });
    } catch (cause) {
      signal?.throwIfAborted();
      if (cause instanceof TascaError) throw cause;
      throw new TascaError("unavailable", `The browser failed (${messageOf(cause)}).`, { cause });
    } finally {
      const closed = await settlesInTime(context.then((opened) => opened.close()));
      if (!closed && this.#chrome === starting) await this.close();
    }
  }

  #start(): Promise<Chrome> {
    if (this.#chrome) return this.#chrome;
    // A short limit for pages must not stop a cold browser from starting.
    const starting = launchChrome(this.#settings.path, Math.max(30, this.#settings.timeout_seconds + 5) * 1000);
    const forget = (): void => {
      if (this.#chrome === starting) this.#chrome = undefined;
    };
    starting.then((chrome) => chrome.once("disconnected", forget), forget);
    return this.#chrome = starting;
  }
}

async function openTab(context: BrowserContext): Promise<Tab> {
  const tab = await context.newPage();
  tab.setDefaultTimeout(0);
  return tab.on("dialog", (dialog) => void dialog.dismiss().catch(() => {}));
}

async function end(chrome: Chrome): Promise<void> {
  const closing = chrome.close();
  if (await settlesInTime(closing)) return;
  chrome.process()?.kill("SIGKILL");
  await settlesInTime(closing);
}

function settlesInTime(work: Promise<unknown>): Promise<boolean> {
  return withDeadline(work, { ms: CLOSE_MS, late: "The browser has hung." }).then(() => true, () => false);
}
