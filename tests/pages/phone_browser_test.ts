import assert from "node:assert/strict";
import { createNote } from "../../pocket/notes/create.ts";
import { startServer } from "../../routes/server.ts";
import { MULTI, person } from "../support/accounts.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";

const PICTURE = await Deno.readFile(new URL("../../static/icons/full_192.png", import.meta.url));

/** Waits for something that a page can find out only by asking its storage. */
async function until(page, expression: string) {
  for (let tries = 0; tries < 600; tries++) {
    if (await page.evaluate(expression)) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  assert.fail(`never true: ${expression}`);
}

/** Sends the form that a phone sends when something is shared. Like the phone's, it has no referrer. */
async function share(page, action: string, fields: Record<string, string>, picture?: string) {
  await page.goto("about:blank");
  await Promise.all([
    page.waitForNavigation(),
    page.evaluate(
      (action, fields, picture, bytes) => {
        const form = Object.assign(document.createElement("form"), {
          action,
          method: "POST",
          enctype: "multipart/form-data",
        });
        const input = (properties) => form.append(Object.assign(document.createElement("input"), properties));
        for (const [name, value] of Object.entries(fields)) input({ name, value });
        const transfer = new DataTransfer();
        if (picture) transfer.items.add(new File([new Uint8Array(bytes)], picture, { type: "image/png" }));
        input({ type: "file", name: "files", files: transfer.files });
        document.body.appendChild(form).submit();
      },
      action,
      fields,
      picture,
      picture?.endsWith(".png") ? [...PICTURE] : [0, 1, 2, 0],
    ),
  ]);
}

Deno.test("a phone reads and saves while the server is away", async (t) => {
  await using site = await dashboard(MULTI, { offline: true });
  const [ada, bob] = [person(site.pocket, "admin"), person(site.pocket, "bob")];
  const titles = ({ id }) => site.pocket.db.column("SELECT title FROM items WHERE owner = ? ORDER BY seq", id);
  const note = createNote(ada.pocket, { title: "Owls <b>at night</b>", content: "A barn owl hunts by ear." });

  let server = startServer(site.pocket, { host: "127.0.0.1", port: 0 });
  await using _ = { [Symbol.asyncDispose]: () => server.close() };
  const { url } = server;
  const restart = () => server = startServer(site.pocket, { host: "127.0.0.1", port: Number(new URL(url).port) });
  const signIn = ({ session }) =>
    site.browser.setCookie({ name: "tasca_session", value: session, domain: "127.0.0.1" });
  const page = await site.browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (entry) => entry.text().includes("Content Security Policy") && errors.push(entry.text()));
  await page.setViewport(PHONE);
  const add = async (text) => {
    await page.type("#intake textarea", text);
    await page.click("#intake [type=submit]");
  };
  const ready = (path) => until(page, `navigator.serviceWorker.controller && caches.match("${path}").then(Boolean)`);

  await t.step("an item that was read opens, and any other address lists it", async () => {
    await signIn(ada);
    await page.goto(`${url}/items/${note.id}`);
    await ready(`/items/${note.id}`);
    await ready("/offline");
    await server.close();
    await page.goto(`${url}/collection`);
    await seeText(page, "Owls <b>at night</b>", "#kept-pages");
    await Promise.all([page.waitForNavigation(), page.click("#kept-pages a")]);
    await seeText(page, "A barn owl hunts by ear.");
    await seeText(page, "this is a copy kept on this device");
  });

  await t.step("typed and shared saves wait, and a share waits to be accepted", async () => {
    await page.goto(`${url}/add`);
    await add("Buy lemons");
    await seeText(page, "Buy lemons", "#outbox");
    await share(page, `${url}/share`, { text: "https://example.org/owls" }, "owl.png");
    await seeText(page, "Shared with Tasca. Save it?", "#outbox");
    await assertAccessible(page);
    await page.click("[data-accept]");
    await until(page, `document.querySelector("[data-accept]").hidden`);
    await share(page, `${url}/share`, { text: "Never accepted" });
    await seeText(page, "Never accepted", "#outbox");
    assert.equal(titles(ada).length, 1);
  });

  await t.step("someone else who signs in gets neither the saves nor the pages", async () => {
    await page.goto("about:blank");
    await signIn(bob);
    restart();
    await page.goto(`${url}/offline`);
    await ready("/offline");
    await until(page, `caches.has("/items/${note.id}").then((has) => !has)`);
    await add("Bob's own");
    await seeText(page, "Bob's own", ".arrival");
    assert.equal(await page.$("#outbox"), null);
    assert.deepEqual([titles(ada).length, titles(bob)], [1, ["Bob's own"]]);
  });

  await t.step("the saves arrive in order once their owner is back", async () => {
    await signIn(ada);
    await page.goto(`${url}/add`);
    await until(page, `document.querySelectorAll("#arrivals li").length >= 3`);
    assert.deepEqual(
      site.pocket.db.column("SELECT kind FROM items WHERE owner = 'owner' ORDER BY seq"),
      ["note", "note", "link", "image"],
    );
    await page.click("#outbox [data-remove]");
    await until(page, `!document.querySelector("#outbox")`);
  });

  await t.step("an open page sends what waits by itself, and keeps what is refused", async () => {
    await ready("/offline");
    await server.close();
    await share(page, `${url}/share`, { text: "Water the basil" }, "broken.bin");
    await page.locator("[data-accept]").click();
    await seeText(page, "Waiting for Tasca", "#outbox");
    restart();
    await seeText(page, "Retry", "#outbox");
    await seeText(page, "broken.bin", "#outbox .muted");
    assert.equal(titles(ada).at(-1), "Water the basil");
  });

  await t.step("signing out asks about what is unsent, then leaves nothing", async () => {
    await page.goto(`${url}/settings/account`);
    await seeText(page, "broken.bin", "#outbox");
    let asked = "";
    page.once("dialog", (dialog) => (asked = dialog.message(), dialog.accept()));
    await Promise.all([page.waitForNavigation(), page.click("[action='/logout'] button")]);
    assert.match(asked, /signing out deletes them/);
    assert.deepEqual(await page.evaluate("caches.keys()"), []);
    const left = await page.evaluate(
      `import(document.querySelector("[rel=icon]").href.replace("icon.svg", "js/offline/storage.js"))
      .then(({ saves }) => saves.all())`,
    );
    assert.deepEqual(left, []);
  });
  assert.deepEqual(errors, []);
});
