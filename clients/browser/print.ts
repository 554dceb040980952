import type { Browser } from "./browser.ts";

/** Prints self-contained HTML as an A4 PDF. No script runs and nothing is fetched: inline pictures as `data:` URLs. */
export function printToPdf(browser: Browser, html: string, signal?: AbortSignal): Promise<Uint8Array> {
  return browser.withTab({ signal }, async (tab) => {
    await tab.setJavaScriptEnabled(false);
    await tab.setRequestInterception(true);
    tab.on("request", (request) => {
      // A request can outlive its tab, and then there is nothing left to answer.
      (request.url().startsWith("data:") ? request.continue() : request.abort()).catch(() => {});
    });
    await tab.setContent(html, { waitUntil: "load" });
    const margin = { top: "18mm", right: "16mm", bottom: "18mm", left: "16mm" };
    return await tab.pdf({ format: "A4", margin, printBackground: true, preferCSSPageSize: true, outline: true });
  });
}
