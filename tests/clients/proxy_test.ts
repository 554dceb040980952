import assert from "node:assert/strict";
import { createHttp } from "../../clients/http/client.ts";
import { openProxy } from "../../clients/http/proxy.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { serve } from "../support/server.ts";

const http = createHttp(ConfigSchema.parse({}));

/** Sends each message once the one before has been answered, and returns all that came back. */
async function talk(proxy: { url: string }, ...messages: string[]) {
  using connection = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(proxy.url).port) });
  const buffer = new Uint8Array(65536);
  const read = async () =>
    new TextDecoder().decode(buffer.subarray(0, await connection.read(buffer).catch(() => 0) ?? 0));
  let heard = "";
  for (const message of messages) {
    await connection.write(new TextEncoder().encode(`${message}\r\nConnection: close\r\n\r\n`));
    heard += await read();
  }
  for (let more; (more = await read());) heard += more;
  return heard;
}

Deno.test("the proxy forwards and tunnels to an allowed address", async () => {
  await using site = serve((_, url) => new Response(`page ${url.pathname}`));
  await using proxy = await openProxy(http.allowing(site.url), 1e6);
  assert.match(await talk(proxy, `GET ${site.url}/a HTTP/1.1\r\nHost: ${site.host}`), /page \/a/);
  const tunnelled = await talk(proxy, `CONNECT ${site.host} HTTP/1.1`, `GET /b HTTP/1.1\r\nHost: ${site.host}`);
  assert.match(tunnelled, /page \/b/);
});

Deno.test("the proxy connects to no private address, and says why", async () => {
  await using site = serve(() => new Response("secret"));
  await using proxy = await openProxy(http, 1e6);
  assert.equal(await talk(proxy, `GET ${site.url}/ HTTP/1.1\r\nHost: ${site.host}`), "");
  assert.match(await talk(proxy, `CONNECT ${site.host} HTTP/1.1`), /^HTTP\/1.1 502/);
  assert.deepEqual([site.requests.length, proxy.failures.get("127.0.0.1")?.code], [0, "private_address"]);
});

Deno.test("the proxy stops carrying at its limit", async () => {
  await using site = serve(() => new Response(new Uint8Array(5e6)));
  await using proxy = await openProxy(http.allowing(site.url), 1e5);
  assert.ok((await talk(proxy, `GET ${site.url}/ HTTP/1.1\r\nHost: ${site.host}`)).length < 1e6);
  assert.equal(proxy.failures.get("127.0.0.1")?.code, "too_large");
});

Deno.test("there is no proxy offline, or beside a caller's own fetch", async () => {
  const config = ConfigSchema.parse({});
  await assert.rejects(openProxy(createHttp(config, { offline: true }), 1), { code: "offline" });
  await assert.rejects(openProxy(createHttp(config, { fetch }), 1), { code: "missing_tool" });
});
