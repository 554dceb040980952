import assert from "node:assert/strict";
import { AddressGuard } from "../../clients/http/guard.ts";
import { socketTransport } from "../../clients/http/transport.ts";
import { serve } from "../support/server.ts";

// `check` and a made-up resolver only judge addresses. Nothing here connects to any of them.

Deno.test("private, loopback, link-local and reserved addresses are refused in every spelling", () => {
  const hosts = `127.0.0.1 127.1 2130706433 0x7f.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1
    224.0.0.1 [::1] [::] [fe80::1] [fd00::1] [::ffff:10.0.0.1] [64:ff9b::a00:1] [2002:a00:1::] localhost a.localhost.`;
  for (const host of hosts.split(/\s+/)) {
    assert.throws(() => new AddressGuard().check(new URL(`http://${host}/`)), { code: "private_address" }, host);
  }
});

Deno.test("only http and https pass", () => {
  assert.throws(() => new AddressGuard().check(new URL("file:///notes.txt")), { code: "invalid_input" });
});

Deno.test("a name is refused if any of its addresses is private", async () => {
  const resolve = (...addresses: string[]) =>
    new AddressGuard([], () => Promise.resolve(addresses)).resolve(new URL("https://site.test"));
  assert.deepEqual(await resolve("93.184.216.34"), ["93.184.216.34"]);
  await assert.rejects(resolve("93.184.216.34", "10.0.0.5"), { code: "private_address" });
});

Deno.test("network.allow takes hosts, host:port pairs and ranges, and opens nothing else", async () => {
  const guard = new AddressGuard(["NAS.test", "10.0.0.2:8080", "192.168.1.0/24"], () => Promise.resolve(["10.9.9.9"]));
  const passes = (url: string) => guard.resolve(new URL(url)).then(() => true, () => false);
  const urls = ["nas.test:81", "other.test", "10.0.0.2:8080", "10.0.0.2:8081", "192.168.1.7", "192.168.2.7"];
  assert.deepEqual(await Promise.all(urls.map((url) => passes(`http://${url}`))), [
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
});

Deno.test("the connection goes to the address that was checked, with no second look-up", async () => {
  await using site = serve(() => new Response("ok"));
  const url = new URL(site.url.replace("127.0.0.1", "site.test"));
  let lookups = 0;
  const guard = new AddressGuard(["site.test"], () => (lookups++, Promise.resolve(["127.0.0.1"])));
  const signal = new AbortController().signal;
  const reply = await socketTransport(url, { method: "GET", headers: new Headers(), signal }, guard);
  await Array.fromAsync(reply.chunks);
  assert.deepEqual([reply.status, lookups, site.requests[0].url.hostname], [200, 1, "site.test"]);
});
