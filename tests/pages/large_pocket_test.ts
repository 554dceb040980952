import assert from "node:assert/strict";
import { testApp } from "../support/app.ts";

Deno.test("a large pocket's list comes first, and its counts follow", async () => {
  await using site = await testApp();
  await site.api("POST /notes", { title: "Only one", tags: ["sea"] });
  const partial = { "hx-request-type": "partial" };
  assert.match(await site.html("/collection?q=tag:sea"), /id="total">1 item</);

  site.pocket.db.run("UPDATE item_counts SET items = items + 20000");
  const first = await site.html("/collection?q=tag:sea");
  assert.match(first, /id="total"><\/span>.*Only one/s);
  const address = first.match(/hx-get="([^"]*slow=1)"/)[1].replaceAll("&amp;", "&");
  assert.match(await site.html(address, partial), /^<nav class="row facets".*hx-target="#total">1 item</s);
  assert.match(await site.html(address), /id="total">1 item<.*Only one/s);
});
