import assert from "node:assert/strict";
import { attachFile } from "../../pocket/items/files.ts";
import { AREAS, areasFor, importArea } from "../../routes/areas.ts";
import { startServer } from "../../routes/server.ts";
import { testApp } from "../support/app.ts";
import { testPocket } from "../support/pocket.ts";

Deno.test("only loopback and configured names are answered", async () => {
  await using site = await testApp({ server: { hosts: ["pocket.home"] } });
  const status = async (host) => (await site.app.request("/healthz", { headers: { host } })).status;
  const hosts = [
    "127.0.0.1:4040",
    "localhost",
    "[::1]:4040",
    "Pocket.Home:4040",
    "other.example",
    "127.0.0.1.other.example",
  ];
  assert.deepEqual(await Promise.all(hosts.map(status)), [200, 200, 200, 200, 403, 403]);
});

Deno.test("a change that another origin asks for is refused", async () => {
  await using site = await testApp();
  const status = async (headers) => (await site.api("POST /notes", { title: "x" }, headers)).status;
  for (const headers of [{}, { origin: "http://localhost" }, { "sec-fetch-site": "same-origin" }]) {
    assert.equal(await status(headers), 201);
  }
  const foreign = [{ origin: "https://other.example" }, { origin: "http://localhost:8080" }, { origin: "null" }, {
    "sec-fetch-site": "same-site",
  }];
  for (const headers of foreign) assert.equal(await status(headers), 403, JSON.stringify(headers));
});

Deno.test("pages allow no inline script, and saved files are sandboxed", async () => {
  await using site = await testApp();
  for (const path of ["/add", "/nowhere"]) {
    assert.match(
      (await site.app.request(path)).headers.get("content-security-policy"),
      /default-src 'none'; script-src 'self';/,
    );
  }
  const { body: { id } } = await site.api("POST /notes", { title: "x" });
  await attachFile(site.pocket, id, {
    role: "archive",
    mime: "text/html",
    bytes: new TextEncoder().encode("<script>1</script>"),
  });
  const part = await site.app.request(`/items/${id}/files/archive`, { headers: { range: "bytes=1-6" } });
  assert.match(part.headers.get("content-security-policy"), /^sandbox; default-src 'none'/);
  assert.deepEqual([part.status, part.headers.get("x-content-type-options"), await part.text()], [
    206,
    "nosniff",
    "script",
  ]);
});

Deno.test("Tasca fetches only the pictures that its own pages name", async () => {
  const asked = [];
  await using site = await testApp({}, { fetch: (url) => Promise.resolve((asked.push(url), new Response(""))) });
  const reply = await site.app.request(`/pictures/${"0".repeat(32)}?url=https://example.org/a.png`);
  assert.deepEqual([reply.status, asked], [404, []]);
});

Deno.test("a body over the limit, and too many requests from one machine, are refused", async () => {
  await using site = await testApp({ limits: { page_mb: 0.001, requests_per_minute: 2 } }, { now: () => new Date(0) });
  const { status, body } = await site.api("POST /notes", { content: "x".repeat(2000) });
  assert.deepEqual([status, body.error.code], [413, "too_large"]);
  const from = async (hostname) => (await site.app.request("/healthz", {}, { remoteAddr: { hostname } })).status;
  assert.deepEqual(
    [await from("192.0.2.1"), await from("192.0.2.1"), await from("192.0.2.1"), await from("192.0.2.2")],
    [200, 200, 429, 200],
  );
});

Deno.test("the server will not open an unprotected pocket to the network, and names a port in use", async () => {
  await using pocket = await testPocket();
  assert.throws(() => startServer(pocket, { host: "0.0.0.0", port: 0 }), /password or accounts/);
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  assert.throws(() => startServer(pocket, { host: "127.0.0.1", port: taken.addr.port }), /is in use.*--port/);
});

Deno.test("an oversized upload is refused before the rest of it is read, and so is deep nesting", async () => {
  await using site = await testApp({ limits: { image_mb: 21 } });
  const start = '--edge\r\ncontent-disposition: form-data; name="files"; filename="caffè.png"\r\n\r\n';
  let megabytes = 0;
  const body = ReadableStream.from((function* () {
    yield Uint8Array.from([...new TextEncoder().encode(start), 137, 80, 78, 71, 13, 10, 26, 10]);
    while (++megabytes < 400) yield new Uint8Array(1e6);
  })());
  const headers = { "content-type": "multipart/form-data; boundary=edge", "content-length": "400000000" };
  const reply = await site.app.request("/add", { method: "POST", body, headers });
  assert.deepEqual([reply.status, megabytes < 60], [413, true]);
  assert.match(await reply.text(), /caffè\.png is over the limit of 21 MB/);
  assert.equal((await site.app.request("/api/v1/notes", { method: "POST", body: "[".repeat(600) })).status, 413);
});

Deno.test("each area lists the start of every path that it serves", async () => {
  for (const area of Object.keys(AREAS).filter((name) => name !== "api")) {
    const { routes } = await importArea(area);
    assert.deepEqual(routes.map(({ path }) => path).filter((path) => !areasFor(path).includes(area)), [], area);
  }
  assert.deepEqual(areasFor("/api/v1/items"), ["reference", "api"]);
});
