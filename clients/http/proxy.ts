import { once } from "node:events";
import { createServer, type IncomingMessage, request as forwardRequest, type ServerResponse } from "node:http";
import { type AddressInfo, connect, type Socket } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { Http } from "./client.ts";
import { bareHost } from "./guard.ts";
import { pinnedTo } from "./socket.ts";

export interface GuardedProxy extends AsyncDisposable {
  /** Such as `http://127.0.0.1:49152`. */
  url: string;
  /** Why requests did not get through, by host name. The program behind the proxy sees only a closed connection. */
  failures: ReadonlyMap<string, TascaError>;
}

/**
 * A proxy on loopback for programs that make their own requests, such as the browser and yt-dlp. It connects only to
 * addresses that `http`'s guard has passed, and carries no more than `maxBytes` of replies in all.
 */
export async function openProxy(http: Http, maxBytes: number): Promise<GuardedProxy> {
  if (http.offline) throw new TascaError("offline", "Tasca is offline, so nothing was asked for.");
  if (!http.connectsItself) throw new TascaError("missing_tool", "No other program is used when `fetch` is given.");
  const relay = new Relay(http, maxBytes);
  const server = createServer({ maxHeaderSize: 128 * 1024 }, (request, response) => relay.forward(request, response))
    .on("connect", (request, client, head) => relay.tunnel(request, client, head))
    .on("connection", (socket) => relay.track(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    failures: relay.failures,
    async [Symbol.asyncDispose](): Promise<void> {
      const closed = once(server.close(), "close");
      relay.close();
      await closed;
    },
  };
}

class Relay {
  readonly failures = new Map<string, TascaError>();
  readonly #sockets = new Set<Duplex>();
  #carried = 0;
  #closed = false;

  constructor(private readonly http: Http, private readonly maxBytes: number) {}

  track(socket: Duplex): void {
    this.#sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => this.#sockets.delete(socket));
    if (this.#closed) socket.destroy();
  }

  close(): void {
    this.#closed = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  async tunnel(request: IncomingMessage, client: Duplex, head: Uint8Array): Promise<void> {
    const url = URL.parse(`https://${request.url}`);
    const upstream = url && await this.#connect(url, 443);
    if (!upstream) return void client.end("HTTP/1.1 502 Bad Gateway\r\n\r\n");
    client.write("HTTP/1.1 200 Connection Established\r\n\r\n");
    upstream.write(head);
    upstream.on("data", (chunk) => this.#count(url, chunk.length));
    pipeline(client, upstream, () => {});
    pipeline(upstream, client, () => {});
  }

  async forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = URL.parse(request.url ?? "");
    const upstream = url?.protocol === "http:" && await this.#connect(url, 80);
    // An error page from here would be taken for the site's own.
    if (!upstream) return void request.socket.destroy();
    const { "proxy-connection": _ours, ...headers } = request.headers;
    const onward = forwardRequest(url, {
      method: request.method,
      headers: { ...headers, connection: "close" },
      maxHeaderSize: 128 * 1024,
      createConnection: () => upstream,
    });
    onward.on("response", (reply) => {
      reply.on("data", (chunk) => this.#count(url, chunk.length));
      try {
        pipeline(reply, response.writeHead(reply.statusCode ?? 502, reply.rawHeaders), () => {});
      } catch {
        response.destroy(); // The site sent a status or header that HTTP does not allow.
      }
    });
    request.pipe(onward.on("error", () => response.destroy()));
  }

  async #connect(url: URL, defaultPort: number): Promise<Socket | null> {
    try {
      const lookup = pinnedTo(await this.http.guard.resolve(url));
      if (this.#closed) return null;
      const socket = connect({ host: bareHost(url), port: Number(url.port) || defaultPort, lookup });
      this.track(socket);
      await once(socket, "connect");
      return socket;
    } catch (cause) {
      const unreachable = `${url.host} could not be reached (${messageOf(cause)}).`;
      this.failures.set(url.hostname, cause instanceof TascaError ? cause : new TascaError("unavailable", unreachable));
      return null;
    }
  }

  #count(url: URL, bytes: number): void {
    this.#carried += bytes;
    if (this.#carried <= this.maxBytes) return;
    const message = `${url.host} sent more than the limit of ${this.maxBytes / 1e6} MB.`;
    this.failures.set(url.hostname, new TascaError("too_large", message));
    this.close();
  }
}
