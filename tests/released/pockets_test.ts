import assert from "node:assert/strict";
import { gunzipSync } from "node:zlib";
import { restoreBackup } from "../../pocket/backup/restore.ts";
import { runChecks } from "../../pocket/doctor/check.ts";
import { POCKET_CHECKS } from "../../pocket/doctor/pocket_checks.ts";
import { MIGRATIONS } from "../../store/migrations/list.ts";
import { MULTI } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";
import { tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { FRIEND, POCKETS, type Recording } from "./fixtures.ts";

const FORMATS = [...Deno.readDirSync(POCKETS)].map(({ name }) => name);

const schemaOf = ({ db }) => db.column("SELECT sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY name");

/** `now` cut down to the fields that `then` has, because a later release may add some. */
function asIn(then, now) {
  if (typeof then !== "object" || !then || typeof now !== "object" || !now) return now;
  if (Array.isArray(now)) return now.map((value, at) => asIn(then[at], value));
  return Object.fromEntries(Object.keys(then).map((key) => [key, asIn(then[key], now[key])]));
}

Deno.test("today's format has a pocket among the fixtures", () => {
  assert.ok(FORMATS.includes(`format-${MIGRATIONS.length}`), "Run tests/released/make_pocket.ts.");
});

for (const format of FORMATS) {
  const unpacked = (name: string) => gunzipSync(Deno.readFileSync(`${POCKETS}${format}/${name}.gz`));
  const { made_at, token, answers }: Recording = JSON.parse(unpacked("recording.json").toString());
  const now = () => new Date(made_at);

  Deno.test(`a pocket of ${format} is restored, opens whole and answers as it did`, async () => {
    await using folder = await scratch();
    const backup = { name: "backup.zip", path: `${POCKETS}${format}/backup.zip` };
    await restoreBackup({ dataDir: folder.path, now, warn: assert.fail }, backup, { force: false });
    await using app = await testApp(MULTI, { data: folder.path, now });
    const get = async (path: string, key = token) =>
      (await app.api(`GET ${path}`, undefined, { authorization: `Bearer ${key}` })).body;

    for (const [path, then] of Object.entries(answers)) assert.deepEqual(asIn(then, await get(path)), then, path);
    for (const [query, title] of [["pectin", "Cotognata"], ["gelatine", "Cotognata"], ["蟲師", "Perché 蟲師"]]) {
      assert.equal((await get(`/search?q=${query}`)).items[0].title, title, query);
    }
    const { body: { access_token } } = await app.api("POST /auth/login", FRIEND);
    assert.equal((await get("/shared-with-me", access_token)).items.length, 1);
    for await (const { name, state, detail } of runChecks(app.pocket, POCKET_CHECKS, false)) {
      assert.equal(state, "ok", `${name}: ${detail}`);
    }
    await using fresh = await testPocket();
    assert.deepEqual(schemaOf(app.pocket), schemaOf(fresh), "A released migration has been edited.");
  });

  Deno.test(`a JSON export of ${format} imports whole`, async () => {
    await using folder = await scratch();
    await Deno.writeFile(`${folder.path}/export.json`, unpacked("export.json"));
    const run = (...args: string[]) => tasca([...args, "--json", "--data", `${folder.path}/pocket`]);
    assert.deepEqual((await run("import", `${folder.path}/export.json`)).lines[0].skipped, []);
    const essence = (items) =>
      items.map(({ kind, title, url, tags, created_at }) => [kind, title, url, tags, created_at]);
    assert.deepEqual(essence((await run("list")).lines), essence(answers["/items"].items));
  });
}
