import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { openContext } from "../../pocket/context.ts";
import { jobLoop } from "../../pocket/jobs/loop.ts";
import { startImport } from "../../pocket/transfer/import/uploads.ts";
import { countByKind } from "../../store/item_lists.ts";
import { getImport } from "../../store/transfer/imports.ts";
import { testApp } from "../support/app.ts";
import { assertAccessible, dashboard, seeText } from "../support/browser.ts";
import { spawnTasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { manyBookmarks, streamOf } from "./support.ts";

async function until(condition: () => boolean) {
  for (const deadline = Date.now() + 120_000; !condition(); await sleep(2)) {
    assert.ok(Date.now() < deadline, "It never happened.");
  }
}

Deno.test("an import that is killed again and again carries on, and saves each entry once", async () => {
  await using pocket = await testPocket();
  const id = await startImport(pocket, { name: "many.html", body: streamOf(manyBookmarks(3000)) });
  const progress = () => getImport(pocket, id);
  for (const afterMs of [3, 47]) {
    const before = progress().done;
    const server = spawnTasca(["serve", "--port", "0", "--data", pocket.dataDir]);
    await until(() => progress().done > before || progress().state !== "running").then(() => sleep(afterMs))
      .finally(() => server.kill("SIGKILL"));
    await Promise.all([server.stdin.close(), server.output()]);
    assert.equal(countByKind(pocket).link, progress().report.imported);
    assert.deepEqual(pocket.db.column("PRAGMA integrity_check"), ["ok"]);
  }
  const context = await openContext({ data: pocket.dataDir, config: {}, offline: true });
  context.use(jobLoop);
  await until(() => progress().state !== "running").finally(() => context.close());
  const { state, report } = progress();
  assert.deepEqual([state, report.imported, report.duplicates], ["done", 3000, 0]);
  const counts = ["items", "item_tags", "collection_items", "collections"].map((table) =>
    pocket.db.column(`SELECT count(*) FROM ${table}`)[0]
  );
  assert.deepEqual(counts, [3000, 3000, 3000, 1]);
});

Deno.test("cancelling keeps what was saved, and stops the rest", async () => {
  await using site = await testApp({}, { offline: true });
  const { pocket } = site;
  const address = (await site.post("/import", { file: new File([manyBookmarks(9000)], "many.html") })).headers.get(
    "location",
  )!;
  const progress = () => getImport(pocket, address.split("/")[2]);
  pocket.use(jobLoop);
  await until(() => progress().done > 0);
  await site.post(`${address}/cancel`);
  await until(() => [...Deno.readDirSync(`${pocket.dataDir}/scratch`)].length === 0);
  assert.ok(progress().done < 9000);
  assert.deepEqual([progress().state, progress().report.imported], ["cancelled", countByKind(pocket).link]);
  assert.match(await site.html(address), /What was saved stays/);
});

Deno.test("a person imports a file, sees the report, chooses an export and takes a backup", async () => {
  await using folder = await scratch();
  await using site = await dashboard({}, { offline: true });
  await Deno.writeTextFile(`${folder.path}/links.txt`, "https://a.example/\nhttps://a.example\nNot a link");
  const page = await site.open("/import");
  await assertAccessible(page);
  await (await page.$("#import [type=file]"))!.uploadFile(`${folder.path}/links.txt`);
  await Promise.all([page.waitForNavigation(), page.click("#import [type=submit]")]);
  await seeText(page, "It has no address.");
  assert.deepEqual(await page.$$eval(".transfer-counts dd", (all) => all.map(({ textContent }) => textContent)), [
    "1",
    "1",
    "1",
  ]);
  await assertAccessible(page);
  await page.goto(`${site.url}/export/choose?query=site:a.example`);
  await seeText(page, "The 1 item that you chose.");
  await assertAccessible(page);
  await page.goto(`${site.url}/settings/backups`);
  await Promise.all([page.waitForNavigation(), page.click("[action$='/run'] button")]);
  await seeText(page, "Last backup");
  await assertAccessible(page);
  assert.deepEqual(site.problems, []);
});
