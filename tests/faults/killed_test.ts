import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import * as fc from "fast-check";
import sharp from "sharp";
import { Database } from "../../store/database.ts";
import { MIGRATIONS } from "../../store/migrations/list.ts";
import { formatVersion, openDatabase } from "../../store/open.ts";
import { spawnTasca, tasca } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { article, assertSound, inPocket, linesOf, startTasca, until, upload, workplace } from "./support.ts";

/** Where to kill: after so many acknowledgements, and so many milliseconds more. */
const killPoints = (rounds: number, most: number) =>
  fc.sample(fc.noBias(fc.tuple(fc.integer({ min: 1, max: most }), fc.nat(30))), { seed: 9, numRuns: rounds });

const count = (pocket, sql: string) => pocket.db.column(`SELECT count(*) FROM ${sql}`)[0];

Deno.test("a batch that is killed again and again ends with every input once, and every link found once", async () => {
  let read = 0;
  await using ollama = serve(() =>
    Response.json({ message: { content: `See https://pictures.example.com/${read++}` }, done: true })
  );
  await using place = await workplace({ ollama: { base_url: ollama.url }, ocr: { engine: "ollama", workers: 1 } });
  const inbox = `${place.path}/inbox`;
  await Deno.mkdir(inbox);
  for (let n = 0; n < 80; n++) {
    const create = { width: 40 + n, height: 40, channels: 3 as const, background: "white" };
    if (n % 8 === 0) await sharp({ create }).png().toFile(`${inbox}/${n}.png`);
    else await Deno.writeTextFile(`${inbox}/${n}.txt`, `Read https://notes.example.com/${n} tonight.`);
  }
  const args = ["digest", inbox, "--json", "--no-follow", "--output", "json", "--output-dir", `${place.path}/out`];
  const acknowledged = new Map<string, string>();

  for (const [saves, ms] of await killPoints(3, 12)) {
    const child = spawnTasca([...args, ...place.flags], place);
    await Promise.all([child.stdin.close(), child.stderr.cancel()]);
    let seen = 0;
    for await (const line of linesOf(child)) {
      const { input, id, status, error } = JSON.parse(line);
      assert.equal(error, null);
      assert.equal(id, acknowledged.get(input) ?? id);
      acknowledged.set(input, id);
      if (status === "saved" && ++seen === saves) {
        await sleep(ms).then(() => Deno.kill(child.pid, "SIGKILL")).catch(() => {});
      }
    }
    await child.status;
    await assertSound(place.data);
    const ready = await inPocket(place.data, ({ db }) => db.column("SELECT id FROM items WHERE state = 'ready'"));
    assert.deepEqual([...acknowledged.values()].filter((id) => !ready.includes(id)), []);
  }
  assert.ok(acknowledged.size > 0);

  const last = await tasca([...args, ...place.flags], place);
  assert.deepEqual([last.code, last.lines.length], [0, 80], last.err);
  for (const { input, id, urls } of last.lines) assert.deepEqual([id, urls.length], [acknowledged.get(input) ?? id, 1]);
  await inPocket(place.data, (pocket) => {
    const tables = [
      "items WHERE kind != 'link'",
      "items WHERE kind = 'link'",
      "findings",
      "jobs WHERE state != 'queued'",
    ];
    assert.deepEqual(tables.map((table) => count(pocket, table)), [80, 80, 80, 0]);
  });
  assert.equal([...Deno.readDirSync(`${place.path}/out`)].filter(({ name }) => /^\d+\.json$/.test(name)).length, 80);
  await assertSound(place.data);
});

Deno.test("a server that is killed keeps all that it acknowledged, and the next one finishes the work", async () => {
  await using site = serve((_, { pathname }) => article(pathname));
  await using place = await workplace();
  const acknowledged: string[] = [];
  let next = 0;

  for (const [saves, ms] of await killPoints(2, 20)) {
    await using server = await startTasca(place);
    const enough = acknowledged.length + saves;
    const save = (n: number) =>
      [
        () => server.api("POST /items", { url: `${site.url}/${n}` }),
        () => server.api("POST /items", upload(`${n}.txt`, `File number ${n}.`)),
        () => server.api("POST /notes", { content: `Note number ${n}.` }),
      ][n % 3]().catch(() => null);
    const saving = [1, 2, 3].map(async () => {
      for (let reply; (reply = await save(next++));) {
        assert.equal(reply.status, 201);
        acknowledged.push(reply.body.id);
      }
    });
    await until(() => acknowledged.length >= enough, "the saves");
    await sleep(ms);
    await server.stop("SIGKILL");
    await Promise.all(saving);
    await assertSound(place.data);
  }

  await using _server = await startTasca(place);
  await inPocket(place.data, async (pocket) => {
    await until(() => count(pocket, "jobs") === 0, "the queue to empty");
    const items = pocket.db.all<{ id: string; title: string }>("SELECT id, title FROM items WHERE state = 'ready'");
    assert.equal(items.length, count(pocket, "items"));
    assert.equal(new Set(items.map(({ title }) => title)).size, items.length);
    assert.deepEqual(acknowledged.filter((id) => !items.some((item) => item.id === id)), []);
  });
});

Deno.test("an upgrade that is killed has happened whole or not at all, and leaves one good copy", async () => {
  await using folder = await scratch();
  const rows = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 30000)";
  const old = [...MIGRATIONS, `CREATE TABLE kept AS ${rows} SELECT i, hex(randomblob(40)) AS filling FROM n`];
  const newer = [...old, "UPDATE kept SET i = i + 30000", "CREATE INDEX later ON kept (filling)"];
  const script = `import { openDatabase } from ${JSON.stringify(import.meta.resolve("../../store/open.ts"))};
    const migrations = await new Response(Deno.stdin.readable).json();
    console.log("starting");
    openDatabase(Deno.args[0], migrations);`;
  const stateOf = (path: string) => {
    const db = new Database(path);
    const state = [formatVersion(db), ...db.column("SELECT min(i) FROM kept"), ...db.column("PRAGMA integrity_check")];
    db.close();
    return state;
  };
  const [before, after] = [[old.length, 1, "ok"], [newer.length, 30001, "ok"]];

  for (const [round, [ms]] of (await killPoints(4, 120)).entries()) {
    const data = `${folder.path}/${round}`;
    openDatabase(data, old).close();
    const child = new Deno.Command(Deno.execPath(), { args: ["eval", script, data], stdin: "piped", stdout: "piped" })
      .spawn();
    await new Blob([JSON.stringify(newer)]).stream().pipeTo(child.stdin);
    for await (const _ of linesOf(child)) await sleep(ms).then(() => Deno.kill(child.pid, "SIGKILL")).catch(() => {});
    await child.status;
    const state = stateOf(`${data}/tasca.db`);
    assert.deepEqual(state, state[0] === old.length ? before : after);

    openDatabase(data, newer).close();
    const copy = `before-upgrade-from-format-${old.length}.db`;
    assert.deepEqual([...Deno.readDirSync(`${data}/backups`)].map(({ name }) => name), [copy]);
    assert.deepEqual([stateOf(`${data}/tasca.db`), stateOf(`${data}/backups/${copy}`)], [after, before]);
  }
});
