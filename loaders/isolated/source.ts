import { MessageChannel } from "node:worker_threads";
import type { Document } from "../../model/document.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { contentKind } from "../content_kind.ts";
import type { LoadContext, Loaded } from "../loader.ts";
import { type Offer, openLine } from "./line.ts";
import type { SpareWorkers } from "./spares.ts";
import type { SourceCalls } from "./worker.ts";

/** How long a loader may compute without asking for anything. */
const SILENCE_MS = 30_000;

interface Hop {
  url: string;
  /** The configured services that the loader has let itself reach. */
  allowed: readonly string[];
  method: string;
  headers: Record<string, string>;
  body?: string;
}

export type HostCalls = {
  request(hop: Hop): Promise<{ url: string; status: number; headers: [string, string][]; bytes: Uint8Array }>;
  readPage(page: { url: string; html: string }): Promise<Loaded>;
  readPdf(file: { bytes: Uint8Array; url: string }): Promise<Loaded>;
  loadLinked(url: string): Promise<Document>;
  render(url: string): Promise<{ url: string; html: string }>;
};

/** Runs a site's loader in a worker, since it parses pages and a server must go on answering. */
export async function loadInWorker(
  spares: SpareWorkers,
  name: string,
  url: URL,
  context: LoadContext,
  silenceMs: number = SILENCE_MS,
): Promise<Loaded> {
  const { promise, resolve, reject } = Promise.withResolvers<Loaded>();
  const died = (cause: unknown): void =>
    reject(new TascaError("unavailable", `The loader stopped (${messageOf(cause)}).`));
  const abort = (): void => reject(context.signal.reason);
  const worker = spares.take().on("error", died).on("exit", died);
  // Each load has a line of its own, so nothing that it leaves running can speak with the next one's rights.
  const { port1: line, port2: farEnd } = new MessageChannel();
  let answered = false;
  let [asking, heardAt] = [0, performance.now()];
  const watched = (answer: Offer[string]): Offer[string] => (argument) => {
    asking++;
    return answer(argument).finally(() => [asking, heardAt] = [asking - 1, performance.now()]);
  };
  const watch = setInterval(() => {
    if (asking > 0 || performance.now() - heardAt < silenceMs) return;
    reject(new TascaError("timed_out", `What ${url.host} sent took more than ${silenceMs / 1000} s to read.`));
  }, silenceMs / 10);
  context.signal.addEventListener("abort", abort);
  try {
    const offer = Object.entries(hostCalls(context)).map(([call, answer]) => [call, watched(answer)]);
    worker.postMessage(farEnd, [farEnd]);
    openLine<SourceCalls>(line, Object.fromEntries(offer))
      .load({ name, url: url.href, config: context.config, offline: context.http.offline })
      .finally(() => answered = true).then(resolve, reject);
    return await promise;
  } finally {
    clearInterval(watch);
    context.signal.removeEventListener("abort", abort);
    line.close();
    worker.off("error", died).off("exit", died);
    await (answered ? spares.rest(worker) : worker.terminate());
  }
}

function hostCalls(context: LoadContext): HostCalls {
  const { pdf_mb, page_mb } = context.config.limits;
  return {
    async request({ url, allowed, ...options }) {
      const http = allowed.reduce((client, endpoint) => client.allowing(`http://${endpoint}`), context.http);
      const maxBytes = (headers: Headers, start: Uint8Array): number =>
        (contentKind(start, headers.get("content-type")) === "pdf" ? pdf_mb : page_mb) * 1e6;
      const { status, headers, bytes, ...reply } = await http.request(url, {
        ...options,
        maxBytes,
        redirect: "manual",
      });
      return { url: reply.url.href, status, headers: [...headers], bytes };
    },
    readPage: ({ url, html }) => context.readPage({ url: new URL(url), html }),
    readPdf: ({ bytes, url }) => context.readPdf(bytes, new URL(url)),
    loadLinked: (url) => context.loadLinked(new URL(url)),
    render: (url) => context.render(new URL(url)).then((page) => ({ ...page, url: page.url.href })),
  };
}
