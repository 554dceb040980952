import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { generatedPocket } from "../search/pocket.ts";
import { Dice, readProse } from "../search/prose.ts";
import { wordQueries } from "../search/queries.ts";
import { lighthouseFigures } from "../server/lighthouse.ts";
import { isReading, type Running, scratchCopy, serving, upload } from "../server/running.ts";

const ROUNDS = 25;
/** A person's clicks have gaps, in which background work gets its turn. */
const GAP_MS = 20;
const PLAIN_PAGES = [
  "/",
  "/collection",
  "/add",
  "/review",
  "/tags",
  "/collections",
  "/anime",
  "/recipes",
  "/highlights",
  "/queue",
];
const MODULE_ADDRESS = /(?:<script[^>]* src=|from |import )"([^"]+\.js)"/g;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  await using data = await scratchCopy(await generatedPocket(corpus));
  await using server = await serving(data.path);
  const { items } = await (await fetch(`${server.url}/api/v1/items?limit=${2 * ROUNDS + 1}`)).json();
  const queries = wordQueries(readProse(corpus), new Dice(3), 2 * ROUNDS + 1)["two words"];
  const pagesOf = (round: number): Record<string, string> => ({
    ...Object.fromEntries(PLAIN_PAGES.map((path) => [path, path])),
    "a filtered list": `/collection?q=tag:topic${round % 30}`,
    "a search": `/search?q=${encodeURIComponent(queries[round])}`,
    "an item": `/items/${items[round].id}`,
  });
  await timings(server, [pagesOf(2 * ROUNDS)]);
  const rounds = (from: number): Record<string, string>[] =>
    Array.from({ length: ROUNDS }, (_, round) => pagesOf(from + round));

  const figures = [
    figureOf("Pages with 100,000 items, p95", await timings(server, rounds(0))),
    {
      measure: "JavaScript on a list page, compressed",
      value: await scriptSize(`${server.url}/collection`) / 1000,
      unit: "KB",
      atMost: 60,
    },
    ...await lighthouseFigures(["/", "/collection", `/items/${items[0].id}`].map((path) => server.url + path)),
  ];

  const folder = join(corpus, "screenshots");
  const images = readdirSync(folder).filter((name) => /\.(png|jpg)$/.test(name));
  for (const copy of [1, 2, 3]) for (const name of images) await upload(server, join(folder, name), copy);
  const busy = figureOf("The same while a batch is being read", await timings(server, rounds(ROUNDS)));
  if (!await isReading(server)) throw new Error("The batch ended before the timing did.");
  return figures.toSpliced(1, 0, busy);
}

async function timings(server: Running, rounds: Record<string, string>[]): Promise<Map<string, number[]>> {
  const times = new Map<string, number[]>();
  for (const [name, path] of rounds.flatMap(Object.entries)) {
    const start = performance.now();
    const reply = await fetch(server.url + path);
    await reply.arrayBuffer();
    if (!reply.ok) throw new Error(`${path} answered ${reply.status}.`);
    times.getOrInsert(name, []).push(performance.now() - start);
    await sleep(GAP_MS);
  }
  return times;
}

function figureOf(measure: string, times: Map<string, number[]>): Figure {
  const slowest = [...times].map(([name, samples]) => ({ name, p95: percentile(samples, 0.95) })).sort((a, b) =>
    b.p95 - a.p95
  );
  const detail = `slowest: ${slowest.slice(0, 4).map(({ name, p95 }) => `${name} ${p95.toFixed(0)} ms`).join(", ")}`;
  return { measure, value: percentile([...times.values()].flat(), 0.95), unit: "ms", atMost: 50, detail };
}

/** Every script that the page loads, and all that those import. */
async function scriptSize(page: string): Promise<number> {
  const addresses = new Set([page]);
  let size = 0;
  for (const address of addresses) {
    const text = await (await fetch(address)).text();
    if (address !== page) size += gzipSync(text).length;
    for (const [, next] of text.matchAll(MODULE_ADDRESS)) addresses.add(new URL(next, address).href);
  }
  return size;
}
