import assert from "node:assert/strict";
import { cleanUrl, linkIdentity } from "../../pocket/links/identity.ts";

const identity = (url: string) => linkIdentity(new URL(url));

Deno.test("tracking parameters go, and the others stay exactly as written", () => {
  const clean = (url: string) => cleanUrl(new URL(url)).href;
  assert.equal(clean("https://a.test/p?b=1%2C2&UTM_Source=x&a=+&fbclid=y#top"), "https://a.test/p?b=1%2C2&a=+#top");
  assert.equal(clean("https://youtu.be/dQw4w9WgXcQ?si=abc&t=9"), "https://youtu.be/dQw4w9WgXcQ?t=9");
  assert.equal(clean("https://a.test/?s=mills&si=1&ref=main"), "https://a.test/?s=mills&si=1&ref=main");
});

Deno.test("every form of a link has one identity", () => {
  const forms = `https://paper.test/news/tides http://www.paper.test/news/tides/ https://m.paper.test/news/tides#end
    https://amp.paper.test/news/tides https://paper.test/amp/news/tides https://paper.test/news/tides/amp/
    https://paper.test/news/tides.amp https://paper.test/news/tides?amp=1&utm_medium=x https://paper.test/news/%74ides
    https://paper.test/news/tides/index.html https://www.google.com/amp/s/paper.test/news/tides/amp
    https://paper-test.cdn.ampproject.org/c/s/paper.test/news/tides?outputType=amp`;
  assert.deepEqual([...new Set(forms.split(/\s+/).map(identity))], ["paper.test/news/tides"]);
  assert.equal(identity("https://en.m.wikipedia.org/wiki/Tide"), "en.wikipedia.org/wiki/Tide");
  assert.equal(identity("https://fixupx.com/ada/status/20?s=46"), identity("https://mobile.twitter.com/ada/status/20"));
  assert.equal(identity("https://a.test/?b=2&a=1"), identity("https://a.test/?a=1&b=2"));
});

Deno.test("different pages keep different identities", () => {
  const pairs = [
    ["https://a.test/item?id=1", "https://a.test/item?id=2"],
    ["https://a.test/Page", "https://a.test/page"],
    ["https://a.test:8080/", "https://a.test/"],
    ["https://a.test/#/inbox", "https://a.test/#/sent"],
    ["https://a.test/tag/amp", "https://a.test/tag"],
    ["https://github.com/ada/amp", "https://github.com/ada"],
    ["https://amp.dev/", "https://m.dev/"],
  ];
  for (const [one, other] of pairs) assert.notEqual(identity(one), identity(other));
});
