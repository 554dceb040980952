import assert from "node:assert/strict";
import { createNote } from "../../pocket/notes/create.ts";
import { link } from "../sharing/world.ts";
import { MULTI, person } from "../support/accounts.ts";
import { assertAccessible, dashboard, PHONE, seeText } from "../support/browser.ts";

const press = (page, label) =>
  Promise.all([page.waitForNavigation(), page.locator(`main button::-p-text(${label})`).click()]);

async function comment(page, text) {
  await page.type("#add-comment", text);
  await page.click("#comments .note-adder button");
  await seeText(page, text, ".sharing-comment");
}

Deno.test("two people share, comment and revoke", async () => {
  await using site = await dashboard(MULTI, { offline: true });
  const [ada, bob] = ["admin", "bob"].map((name) => person(site.pocket, name));
  const id = link(ada.pocket, "Sea otters", ["animals"]);
  createNote(ada.pocket, { content: "For my eyes only", parent_id: id });
  const signedIn = async ({ session }, path, options = {}) => {
    const page = await site.open("/login", { alone: true, ...options });
    await page.browserContext().setCookie({ name: "tasca_session", value: session, domain: "127.0.0.1" });
    await page.goto(site.url + path);
    return page;
  };

  const hers = await signedIn(ada, `/items/${id}`);
  await Promise.all([hers.waitForNavigation(), hers.click("a[aria-label=Share]")]);
  await hers.type("[name=emails]", ada.email);
  await hers.click("[name=public]");
  // A refusal leaves the form as it was filled in.
  await hers.click("main button.primary");
  await seeText(hers, "That is you", "#toasts");
  assert.match(site.problems.pop()!, /status of 400/);
  await hers.locator("[name=emails]").fill(bob.email);
  await assertAccessible(hers);
  await press(hers, "Share");
  await seeText(hers, "Invited", ".sharing-person");
  const address = await hers.$eval(".sharing-link input", (field) => field.value);

  const his = await signedIn(bob, "/sharing", { viewport: PHONE });
  await seeText(his, "Sea otters", "main");
  await press(his, "Accept");
  await seeText(his, "All about Sea otters.", "#reader");
  assert.doesNotMatch(await his.content(), /For my eyes only/);
  await comment(his, "They hold hands!");
  await assertAccessible(his);

  await hers.goto(`${site.url}/items/${id}`);
  await seeText(hers, "They hold hands!", "#comments");
  await comment(hers, "So that they do not drift.");
  await his.reload();
  await seeText(his, "So that they do not drift.", "#comments");
  assert.match(await (await fetch(address)).text(), /All about Sea otters/);

  await hers.goto(`${site.url}/sharing`);
  await assertAccessible(hers);
  await press(hers, "Stop sharing");
  await seeText(hers, "Nothing is shared yet");
  assert.deepEqual(site.problems, []);
  assert.equal((await his.reload())!.status(), 404);
  assert.equal((await fetch(address, { method: "HEAD" })).status, 404);

  await Promise.all([hers.waitForNavigation(), hers.click("#toasts button")]);
  assert.equal((await his.reload())!.status(), 200);
});
