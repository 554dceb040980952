import { type MessagePort, parentPort } from "node:worker_threads";
import { Http } from "../../clients/http/client.ts";
import { AddressGuard } from "../../clients/http/guard.ts";
import type { Transport } from "../../clients/http/transport.ts";
import type { Config } from "../../model/config/schema.ts";
import type { Loaded } from "../loader.ts";
import { sourceLoaders } from "../sources/registry.ts";
import { openLine } from "./line.ts";
import type { HostCalls } from "./source.ts";

interface Asked {
  name: string;
  url: string;
  config: Config;
  offline: boolean;
}

export type SourceCalls = { load(asked: Asked): Promise<Loaded> };

parentPort?.on("message", (line: MessagePort) => {
  const host: HostCalls = openLine<HostCalls>(line, { load: (asked) => load(host, asked) } satisfies SourceCalls);
});

/** The worker opens no connection: each hop is made, and guarded, by the thread that started it. */
function transportBy(host: HostCalls): Transport {
  return async (url, { method, headers, body }, guard) => {
    const outgoing = { method, headers: Object.fromEntries(headers), body: body as string | undefined };
    const reply = await host.request({ url: url.href, allowed: guard.allowed, ...outgoing });
    return { ...reply, headers: new Headers(reply.headers), chunks: [reply.bytes], discard(): void {} };
  };
}

async function load(host: HostCalls, { name, url, config, offline }: Asked): Promise<Loaded> {
  const source = await sourceLoaders.find((loader) => loader.name === name)!.module();
  const limits = { timeoutMs: config.network.timeout_seconds * 1000, maxBytes: config.limits.page_mb * 1e6 };
  return await source.load(new URL(url), {
    config,
    http: new Http({ guard: new AddressGuard(), transport: transportBy(host), offline, ...limits }),
    signal: new AbortController().signal,
    readPage: ({ url, html }) => host.readPage({ url: url.href, html }),
    readPdf: (bytes, url) => host.readPdf({ bytes, url: url.href }),
    loadLinked: (url) => host.loadLinked(url.href),
    render: (url) => host.render(url.href).then((page) => ({ ...page, url: new URL(page.url) })),
  });
}
