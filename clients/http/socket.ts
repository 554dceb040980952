import { type IncomingMessage, request as plainRequest } from "node:http";
import { request as secureRequest } from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { pipeline, Readable } from "node:stream";
import { constants, createBrotliDecompress, createUnzip } from "node:zlib";
import type { Transport } from "./transport.ts";

/** Uses `node:http` because `fetch` cannot be told to connect only to the addresses that were checked. */
export const sendBySocket: Transport = async (url, { method, headers, body, signal }, guard) => {
  const addresses = await guard.resolve(url);
  signal.throwIfAborted();
  const send = url.protocol === "https:" ? secureRequest : plainRequest;
  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    const request = send(url, {
      method,
      signal,
      // A pooled connection could have been opened under another guard's exceptions.
      agent: false,
      lookup: pinnedTo(addresses),
      maxHeaderSize: 128 * 1024,
      headers: { "accept-encoding": "gzip, br", ...Object.fromEntries(headers) },
    }, resolve).on("error", reject);
    if (body === undefined || typeof body === "string" || body instanceof Uint8Array) request.end(body);
    else pipeline(Readable.from(body), request, (error) => error && reject(error));
  });
  message.on("error", () => {}); // Whoever reads the body gets the error; one that nobody reads must not crash.
  return {
    status: message.statusCode ?? 0,
    headers: headersOf(message),
    chunks: decompressed(message),
    discard: () => void message.destroy(),
  };
};

/** A look-up that gives only the addresses that the guard has checked. */
export function pinnedTo(addresses: string[]): LookupFunction {
  const found = addresses.map((address) => ({ address, family: isIP(address) })).sort((a, b) => a.family - b.family);
  return (_host, options, done) => options.all ? done(null, found) : done(null, found[0].address, found[0].family);
}

function headersOf({ rawHeaders }: IncomingMessage): Headers {
  const headers = new Headers();
  for (let i = 0; i < rawHeaders.length; i += 2) headers.append(rawHeaders[i], rawHeaders[i + 1]);
  return headers;
}

async function* decompressed(message: IncomingMessage): AsyncIterable<Uint8Array> {
  const encoding = message.headers["content-encoding"]?.toLowerCase() ?? "";
  // The flush settings accept an empty body and a missing trailer, as browsers do.
  const decoder = encoding === "br"
    ? createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })
    : /gzip|deflate/.test(encoding)
    ? createUnzip({ finishFlush: constants.Z_SYNC_FLUSH })
    : null;
  yield* decoder ? pipeline(message, decoder, () => {}) : message;
}
