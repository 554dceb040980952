import assert from "node:assert/strict";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { Pool, type PoolOptions } from "../../ocr/pool/pool.ts";

function openPool(options: Partial<PoolOptions> = {}) {
  const entry = new URL("../fixtures/ocr/faulty_worker.ts", import.meta.url);
  const pool = new Pool({ entry, size: 1, threads: 1, idleMs: 60_000, silenceMs: 60_000, ...options });
  const limits = { image_mb: 1, image_megapixels: 1 };
  return {
    pidFor: async (name: string, signal?: AbortSignal) =>
      Number(await pool.run({ kind: "preview", name, bytes: new Uint8Array(), limits }, signal)),
    [Symbol.asyncDispose]: () => pool.close(),
  };
}

async function assertEnds(pid: number) {
  for (let tries = 0; tries < 400; tries++, await sleep(25)) {
    try {
      process.kill(pid, 0);
    } catch {
      return;
    }
  }
  assert.fail(`process ${pid} is still running`);
}

Deno.test("a crashed worker fails only its own image and is replaced", async () => {
  await using pool = openPool();
  const [first, second, crash, after] = ["a", "b", "crash", "c"].map((name) => pool.pidFor(name));
  await assert.rejects(crash, { code: "unavailable", message: /^The reader stopped while on crash/ });
  assert.equal(await second, await first);
  assert.notEqual(await after, await first);
});

Deno.test("a silent worker is given up on", async () => {
  await using pool = openPool({ silenceMs: 300 });
  await assert.rejects(pool.pidFor("hang"), { code: "timed_out", message: /^Reading hang stalled/ });
});

Deno.test("cancelling ends the task in hand or in the queue, and no other", async () => {
  await using pool = openPool();
  const first = await pool.pidFor("a");
  const [running, queued] = [new AbortController(), new AbortController()];
  const tasks = [pool.pidFor("hang", running.signal), pool.pidFor("b", queued.signal), pool.pidFor("c")];
  queued.abort();
  await assert.rejects(tasks[1], { name: "AbortError" });
  await sleep(20);
  running.abort();
  await assert.rejects(tasks[0], { name: "AbortError" });
  assert.notEqual(await tasks[2], first);
  await assertEnds(first);
});

Deno.test("a worker ends when it is idle, and when it has grown too large", async () => {
  await using brief = openPool({ idleMs: 20 });
  await assertEnds(await brief.pidFor("a"));
  await using lasting = openPool();
  await assertEnds(await lasting.pidFor("swell"));
});

Deno.test("a program in another folder can read an image and end without closing the reader", async () => {
  const script = `import { fixture, openReader } from "${import.meta.resolve("./support.ts")}";
    console.log((await openReader().preview(fixture("notes.png"), { name: "a" })).length > 0);`;
  const config = new URL("../../deno.json", import.meta.url).pathname;
  const { stdout, code } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--config", config, script],
    cwd: import.meta.dirname + "/../../..",
    env: { NO_COLOR: "1" },
  }).output();
  assert.deepEqual([new TextDecoder().decode(stdout), code], ["true\n", 0]);
});
