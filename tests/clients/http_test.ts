import assert from "node:assert/strict";
import { brotliCompressSync, constants, deflateSync, gzipSync } from "node:zlib";
import { z } from "zod";
import { createHttp } from "../../clients/http/client.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { serve } from "../support/server.ts";
import { rawServer } from "./raw_server.ts";

const clientFor = (url: string) => createHttp(ConfigSchema.parse({ limits: { page_mb: 1 } })).allowing(url);
const encoded = (bytes: Uint8Array, encoding: string) =>
  new Response(bytes as BodyInit, { headers: { "content-encoding": encoding } });

Deno.test("a redirect loop ends after ten hops", async () => {
  await using site = serve((_, url) => Response.redirect(new URL(url.pathname === "/a" ? "/b" : "/a", url)));
  await assert.rejects(clientFor(site.url).request(`${site.url}/a`), { code: "bad_reply", message: /in a loop/ });
  assert.equal(site.requests.length, 11);
});

Deno.test("a private address is refused before any connection, directly or by redirect", async () => {
  await using inner = serve(() => new Response("secret"));
  await using site = serve(() => Response.redirect(inner.url));
  for (const url of [inner.url, inner.url.replace("127.0.0.1", "localhost"), site.url]) {
    await assert.rejects(clientFor(site.url).request(url), { code: "private_address" });
  }
  assert.equal(inner.requests.length, 0);
});

Deno.test("a credential does not follow a redirect to another origin", async () => {
  await using other = serve(() => new Response("ok"));
  await using site = serve(() => Response.redirect(other.url));
  await clientFor(site.url).allowing(other.url).request(site.url, { headers: { authorization: "Bearer key" } });
  assert.equal(site.requests[0].headers.get("authorization"), "Bearer key");
  assert.equal(other.requests[0].headers.get("authorization"), null);
});

Deno.test("a redirect to an address in raw UTF-8 is followed as browsers follow it", async () => {
  await using site = rawServer((request) =>
    request.startsWith("GET / ")
      ? "HTTP/1.1 302 Found\r\nLocation: /café\r\nContent-Length: 0\r\n\r\n"
      : "HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n"
  );
  assert.equal((await clientFor(site.url).request(site.url)).url.pathname, "/caf%C3%A9");
});

Deno.test("a reply that never starts, or never ends, times out", async () => {
  await using silent = rawServer(() => "", { keepOpen: true });
  await using stalled = rawServer(() => "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nabc", { keepOpen: true });
  for (const { url } of [silent, stalled]) {
    await assert.rejects(clientFor(url).request(url, { timeoutMs: 150 }), { code: "timed_out" });
  }
});

Deno.test("a reply that is cut short is a passing fault, not a shorter page", async () => {
  await using site = rawServer(() => "HTTP/1.1 200 OK\r\nContent-Length: 900\r\n\r\nabc");
  await assert.rejects(clientFor(site.url).request(site.url), { code: "unavailable" });
});

Deno.test("a cancelled request ends with the caller's reason", async () => {
  const stop = new AbortController();
  await using site = rawServer(() => (stop.abort(new Error("enough")), ""), { keepOpen: true });
  await assert.rejects(clientFor(site.url).until(stop.signal).request(site.url), { message: "enough" });
});

Deno.test("an oversized reply and a compressed bomb are refused at the limit", async () => {
  const zeros = new Uint8Array(30e6);
  const bodies: Record<string, () => Response> = {
    "/plain": () => new Response(zeros),
    "/gzip": () => encoded(gzipSync(zeros), "gzip"),
    "/br": () => encoded(brotliCompressSync(zeros, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }), "br"),
  };
  await using site = serve((_, url) => bodies[url.pathname]());
  for (const path of Object.keys(bodies)) {
    await assert.rejects(clientFor(site.url).request(site.url + path), { code: "too_large", message: /1 MB/ });
  }
});

Deno.test("gzip, Brotli and deflate are unpacked", async () => {
  const packed: [Uint8Array, string][] = [
    [gzipSync("hello"), "gzip"],
    [brotliCompressSync("hello"), "br"],
    [deflateSync("hello"), "deflate"],
  ];
  await using site = serve((_, url) => encoded(...packed[Number(url.pathname.slice(1))]));
  for (const index of packed.keys()) {
    assert.equal((await clientFor(site.url).request(`${site.url}/${index}`)).text(), "hello");
  }
});

Deno.test("a 429 carries its Retry-After, given in seconds or as a date", async () => {
  await using site = serve((_, url) =>
    new Response("", { status: 429, headers: { "retry-after": url.searchParams.get("wait")! } })
  );
  const http = clientFor(site.url);
  await assert.rejects(http.json(`${site.url}?wait=120`, z.unknown()), { code: "rate_limited", retryAfterMs: 120_000 });
  const { retryAfterMs } = await http.request(`${site.url}?wait=${new Date(Date.now() + 3_600_000).toUTCString()}`);
  assert.equal(Math.round(retryAfterMs! / 600_000), 6);
});

Deno.test("LinkedIn's status 999 is read as a refusal", async () => {
  await using site = rawServer(() => "HTTP/1.1 999 Denied\r\nContent-Length: 0\r\n\r\n");
  await assert.rejects(clientFor(site.url).json(site.url, z.unknown()), { code: "blocked" });
});

Deno.test("offline, no request leaves", async () => {
  await using site = serve(() => new Response("ok"));
  const http = createHttp(ConfigSchema.parse({}), { offline: true }).allowing(site.url);
  await assert.rejects(http.request(site.url), { code: "offline" });
  assert.equal(site.requests.length, 0);
});
