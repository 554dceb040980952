import { Buffer } from "node:buffer";
import type { z } from "zod";
import type { Config } from "../../model/config/schema.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { VERSION } from "../../model/version.ts";
import { AddressGuard } from "./guard.ts";
import { Reply } from "./reply.ts";
import {
  type Body,
  fetchTransport,
  type Incoming,
  type Outgoing,
  socketTransport,
  type Transport,
} from "./transport.ts";

const USER_AGENT = `Tasca/${VERSION}`;
const MAX_REDIRECTS = 10;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
/** Any other header may hold a credential, so it stays with the origin that it was meant for. */
const PORTABLE_HEADER = /^(user-agent|accept.*|content-type|range|sec-fetch-.*|if-.*)$/;
/** A header arrives as one character a byte, so an address in UTF-8 must be escaped byte by byte. */
const HIGH_BYTE = /[\x80-\xff]/g;

export interface RequestOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: Body;
  /** Sent as the body, by POST unless `method` says otherwise. */
  json?: unknown;
  signal?: AbortSignal;
  /** For the whole exchange, redirects and body included. */
  timeoutMs?: number;
  /** The most bytes to accept once decompressed. A function can choose by the reply's headers and first bytes. */
  maxBytes?: number | ((headers: Headers, start: Uint8Array) => number);
  redirect?: "follow" | "manual";
  /** Sees each address that a redirect leads to before it is asked for, and may throw to stop there. */
  onRedirect?(next: URL): void;
}

interface Settings {
  guard: AddressGuard;
  transport: Transport;
  offline: boolean;
  timeoutMs: number;
  maxBytes: number;
  signal?: AbortSignal;
}

/** The one way out to the network. It caps time, redirects and size, and refuses private addresses. */
export class Http {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get offline(): boolean {
    return this.#settings.offline;
  }

  /** False when a caller's own `fetch` carries the requests, so that nothing else may open a connection. */
  get connectsItself(): boolean {
    return this.#settings.transport === socketTransport;
  }

  get guard(): AddressGuard {
    return this.#settings.guard;
  }

  /** A client that may also reach `url`'s host: only for a configured service, or an address the owner typed. */
  allowing(url: string | URL): Http {
    return new Http({ ...this.#settings, guard: this.guard.allowing(url) });
  }

  /** A client whose every request also stops when `signal` aborts. */
  until(signal: AbortSignal): Http {
    return new Http({ ...this.#settings, signal: anyOf(this.#settings.signal, signal) });
  }

  /** The reply, whatever its status. Throws only when there is no whole reply to give. */
  async request(address: string | URL, options: RequestOptions = {}): Promise<Reply> {
    const url = URL.parse(address);
    if (!url) throw new TascaError("invalid_input", `"${address}" is not a web address.`);
    if (this.offline) throw new TascaError("offline", `Tasca is offline, so ${url.host} was not asked.`);
    const timeoutMs = options.timeoutMs ?? this.#settings.timeoutMs;
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), timeoutMs);
    const cancel = anyOf(this.#settings.signal, options.signal);
    const signal = anyOf(cancel, deadline.signal);
    try {
      signal.throwIfAborted();
      return await untilAborted(signal, this.#follow(url, outgoingOf(options, signal), options));
    } catch (cause) {
      if (cause instanceof TascaError) throw cause;
      cancel.throwIfAborted();
      if (signal.aborted) throw new TascaError("timed_out", `${url.host} did not answer within ${timeoutMs / 1000} s.`);
      throw new TascaError("unavailable", `${url.host} could not be reached (${messageOf(cause)}).`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  /** The JSON of a successful reply, checked against `schema`. */
  async json<Schema extends z.ZodType>(
    address: string | URL,
    schema: Schema,
    options: RequestOptions = {},
  ): Promise<z.output<Schema>> {
    const reply = await this.request(address, {
      ...options,
      headers: { accept: "application/json", ...options.headers },
    });
    return reply.orThrow().json(schema);
  }

  async #follow(first: URL, outgoing: Outgoing, options: RequestOptions): Promise<Reply> {
    let url = first;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const incoming = await this.#settings.transport(url, outgoing, this.guard);
      const location = REDIRECT_STATUSES.includes(incoming.status) && incoming.headers.get("location");
      if (!location || options.redirect === "manual") {
        const bytes = await readBody(url, incoming, options.maxBytes ?? this.#settings.maxBytes);
        return new Reply(incoming.url ? new URL(incoming.url) : url, incoming.status, incoming.headers, bytes);
      }
      incoming.discard();
      const next = URL.parse(
        location.replace(HIGH_BYTE, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`),
        url,
      );
      if (!next) throw new TascaError("bad_reply", `${url.host} redirects to an address that is not valid.`);
      options.onRedirect?.(next);
      outgoing = redirected(outgoing, incoming.status, next.origin === url.origin);
      url = next;
    }
    throw new TascaError("bad_reply", `${first.host} redirects in a loop (more than ${MAX_REDIRECTS} times).`);
  }
}

export interface HttpOptions {
  offline?: boolean;
  /** Carries every request in place of Tasca's own connections. */
  fetch?: typeof fetch;
}

export function createHttp(config: Pick<Config, "network" | "limits">, options: HttpOptions = {}): Http {
  return new Http({
    guard: new AddressGuard(config.network.allow),
    transport: options.fetch ? fetchTransport(options.fetch) : socketTransport,
    offline: options.offline ?? false,
    timeoutMs: config.network.timeout_seconds * 1000,
    maxBytes: config.limits.page_mb * 1e6,
  });
}

function outgoingOf(options: RequestOptions, signal: AbortSignal): Outgoing {
  const hasJson = options.json !== undefined;
  const headers = new Headers({ "user-agent": USER_AGENT, accept: "*/*" });
  if (hasJson) headers.set("content-type", "application/json");
  for (const [name, value] of Object.entries(options.headers ?? {})) headers.set(name, value);
  const body = hasJson ? JSON.stringify(options.json) : options.body;
  return { method: options.method ?? (body === undefined ? "GET" : "POST"), headers, body, signal };
}

function redirected(outgoing: Outgoing, status: number, sameOrigin: boolean): Outgoing {
  const headers = new Headers([...outgoing.headers].filter(([name]) => sameOrigin || PORTABLE_HEADER.test(name)));
  if (status >= 307 || outgoing.method === "HEAD") return { ...outgoing, headers };
  headers.delete("content-type");
  headers.delete("content-length");
  return { method: "GET", headers, signal: outgoing.signal };
}

async function readBody(
  url: URL,
  incoming: Incoming,
  cap: NonNullable<RequestOptions["maxBytes"]>,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let limit: number | undefined;
  for await (const chunk of incoming.chunks) {
    limit ??= typeof cap === "number" ? cap : cap(incoming.headers, chunk);
    size += chunk.length;
    if (size > limit) throw new TascaError("too_large", `${url.host} sent more than the limit of ${limit / 1e6} MB.`);
    chunks.push(chunk);
  }
  const joined = Buffer.concat(chunks);
  return new Uint8Array(joined.buffer, joined.byteOffset, joined.length);
}

function anyOf(...signals: (AbortSignal | undefined)[]): AbortSignal {
  return AbortSignal.any(signals.filter((signal) => signal !== undefined));
}

/** A DNS look-up cannot be aborted, and a caller's own `fetch` may ignore its signal. */
function untilAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
