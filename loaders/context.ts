import { renderPage, type Visit } from "../clients/browser/visit.ts";
import type { Http } from "../clients/http/client.ts";
import type { Document } from "../model/document.ts";
import { TascaError } from "../model/errors.ts";
import { runChain } from "./chain.ts";
import type { LoadContext } from "./loader.ts";
import { planFor } from "./plan.ts";
import type { Toolkit } from "./toolkit.ts";
import { pageOf } from "./web/fetch_page.ts";

/** What the loaders get for one load. The guard of `http` says which private hosts, if any, it may reach. */
export function contextFor(
  toolkit: Toolkit,
  http: Http,
  signal: AbortSignal = new AbortController().signal,
): LoadContext {
  const context: LoadContext = {
    http: http.until(signal),
    config: toolkit.config,
    signal,
    readPage: (page) => toolkit.pages.read(page),
    async readPdf(bytes, url) {
      const { readPdf } = await import("./pdf/reader.ts");
      return await toolkit.pdfTurns.take(() => readPdf(bytes, url, { ...toolkit, signal }));
    },
    render: (url) => renderPage(url, visitFor(toolkit, context)),
    // One step only: two stories that link to each other must not be followed for ever.
    loadLinked: (url) => runChain(url, planFor(url), { ...context, loadLinked: tooFar }),
  };
  return context;
}

/** A browser visit that stops at a wall. */
export function visitFor({ browser }: Toolkit, { http, config, signal }: LoadContext): Visit {
  return { browser, http, signal, maxBytes: config.limits.page_mb * 1e6, inspect: pageOf };
}

function tooFar(url: URL): Promise<Document> {
  return Promise.reject(new TascaError("unsupported", `${url.href} is linked from a linked page, so it was left.`));
}
