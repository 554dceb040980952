import type { AddressGuard } from "./guard.ts";

export type Body = string | Uint8Array | AsyncIterable<Uint8Array>;

export interface Outgoing {
  method: string;
  headers: Headers;
  body?: Body;
  signal: AbortSignal;
}

export interface Incoming {
  /** Set when the transport followed redirects by itself. */
  url?: string;
  status: number;
  headers: Headers;
  /** Already decompressed. */
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Lets go of a reply whose body is not wanted. */
  discard(): void;
}

/** One request and its reply. Redirects and limits are the caller's job. */
export type Transport = (url: URL, outgoing: Outgoing, guard: AddressGuard) => Promise<Incoming>;

/** Tasca's own connections. Their code is imported on first use, since most commands make none. */
export const socketTransport: Transport = async (...call) => (await import("./socket.ts")).sendBySocket(...call);

/** Sends everything through a caller's own `fetch`, with no DNS look-up. */
export function fetchTransport(fetcher: typeof fetch): Transport {
  return async (url, { method, headers, body, signal }, guard) => {
    guard.check(url);
    const reply = await fetcher(url.href, {
      method,
      headers: Object.fromEntries(headers),
      body: body as BodyInit,
      signal,
      redirect: "manual",
    });
    return {
      url: reply.url || undefined,
      status: reply.status,
      headers: reply.headers,
      chunks: reply.body ?? [],
      discard: () => void reply.body?.cancel().catch(() => {}),
    };
  };
}
