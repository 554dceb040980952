import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openContext } from "../../pocket/context.ts";
import { importFile } from "../../pocket/transfer/import/import_file.ts";
import { countByKind } from "../../store/item_lists.ts";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { bookmarksFile } from "../imports/bookmarks.ts";

const SERVER = fileURLToPath(new URL("../imports/server.ts", import.meta.url));

interface Expected {
  source: string;
  links: number;
  links_ignoring_fragment?: number;
}

interface Measured {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
  /** How long each page took while the import ran. */
  waits: number[];
}

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const scratch = await Deno.makeTempDir();
  try {
    const counts = await corpusCounts(join(corpus, "imports"), scratch);
    const [small, large] = [await importMany(10_000, scratch), await importMany(100_000, scratch)];
    const cpu = `processor time ${large.cpuSeconds.toFixed(1)} s`;
    return [
      counts,
      { measure: "100,000 bookmarks", value: large.seconds, unit: "s", atMost: 60, detail: cpu },
      { measure: "The server's peak memory", value: large.megabytes, unit: "MB", atMost: 500 },
      {
        measure: "Time for 100,000 over time for 10,000",
        value: large.seconds / small.seconds,
        atMost: 12,
        detail: `10,000 take ${small.seconds.toFixed(1)} s, processor time ${small.cpuSeconds.toFixed(1)} s`,
      },
      {
        measure: "/collection during the import, p95",
        value: percentile(large.waits, 0.95),
        unit: "ms",
        detail: `${large.waits.length} requests, the slowest ${Math.round(percentile(large.waits, 1))} ms`,
      },
    ];
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}

async function corpusCounts(folder: string, scratch: string): Promise<Figure> {
  const files = Object.entries<Expected>(JSON.parse(await Deno.readTextFile(join(folder, "expected.json"))));
  const wrong: string[] = [];
  for (const [name, expected] of files) {
    const context = await openContext({ data: join(scratch, name), config: {}, offline: true });
    const report = await importFile(context.pocket(), { name, path: join(folder, name) }).catch(() => null);
    const links = countByKind(context.pocket()).link;
    await context.close();
    if (report?.source !== expected.source || links !== (expected.links_ignoring_fragment ?? expected.links)) {
      wrong.push(name);
    }
  }
  const right = files.length - wrong.length;
  const detail = [`${right} of ${files.length}`, ...wrong].join(", ");
  return { measure: "Exports that give their count", value: right / files.length, unit: "%", atLeast: 1, detail };
}

/** Sends the bookmarks to a fresh server's API, and asks for a page twice a second until it has answered. */
async function importMany(count: number, scratch: string): Promise<Measured> {
  const args = ["run", "-A", "--quiet", SERVER, join(scratch, `${count}`)];
  await using server = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" }).spawn();
  const output = server.stdout.pipeThrough(new TextDecoderStream()).values();
  const url = (await output.next()).value!.trim();
  const body = bookmarksFile(count);
  const started = performance.now();
  let seconds = 0;
  const reply = fetch(`${url}/api/v1/import/auto`, { method: "POST", body }).then((reply) => reply.json())
    .finally(() => seconds = (performance.now() - started) / 1000);
  const waits: number[] = [];
  while (!seconds) {
    const asked = performance.now();
    const page = await fetch(`${url}/collection`);
    await page.text();
    if (!page.ok) throw new Error(`A page failed during the import (HTTP ${page.status}).`);
    waits.push(performance.now() - asked);
    await sleep(500);
  }
  const { imported } = await reply;
  if (imported !== count) throw new Error(`${imported} of ${count} bookmarks were imported.`);
  await server.stdin.close();
  const usage = JSON.parse((await output.next()).value!);
  await server.status;
  return { seconds, waits, ...usage };
}
