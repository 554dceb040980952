import { renderPage, type Visit } from "../clients/browser/visit.ts";
import type { Http } from "../clients/http/client.ts";
import type { Document } from "../model/document.ts";
import { TascaError } from "../model/errors.ts";
import { runChain } from "./chain.ts";
import type { LoadContext, Loaded, Page } from "./loader.ts";
import { planFor } from "./plan.ts";
import type { Toolkit } from "./toolkit.ts";

export interface Access {
  /** Its guard says which private hosts, if any, this load may reach. */
  http: Http;
  signal?: AbortSignal;
  mayRunTools?: boolean;
}

/** What the loaders get for one load. */
export function contextFor(toolkit: Toolkit, access: Access): LoadContext {
  const { signal = new AbortController().signal, mayRunTools = true } = access;
  const context: LoadContext = {
    http: access.http.until(signal),
    config: toolkit.config,
    signal,
    mayRunTools,
    readPage: (page) => toolkit.pages.read(page),
    async readPdf(bytes, url): Promise<Loaded> {
      const { readPdf } = await import("./pdf/reader.ts");
      return await readPdf(bytes, url, { ...toolkit, signal });
    },
    async render(url): Promise<Page> {
      if (!mayRunTools) throw new TascaError("missing_tool", "No browser is used when `fetch` is given.");
      return await renderPage(url, await visitFor(toolkit, context));
    },
    // One step only: two stories that link to each other must not be followed for ever.
    loadLinked: (url) => runChain(url, planFor(url), { ...context, loadLinked: tooFar }),
  };
  return context;
}

/** A browser visit that stops at a wall. */
export async function visitFor({ browser, config }: Toolkit, { http, signal }: Access): Promise<Visit> {
  const { pageOf } = await import("./web/fetch_page.ts");
  return { browser, http, signal, maxBytes: config.limits.page_mb * 1e6, inspect: pageOf };
}

function tooFar(url: URL): Promise<Document> {
  return Promise.reject(new TascaError("unsupported", `${url.href} is linked from a linked page, so it was left.`));
}
