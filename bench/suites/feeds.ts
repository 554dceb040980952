import { join } from "node:path";
import { parseFeed } from "feedsmith";
import { decodeText } from "../../clients/text.ts";
import { type FeedFile, readFeed } from "../../formats/feeds/read.ts";
import { openContext } from "../../pocket/context.ts";
import { importOpml } from "../../pocket/feeds/opml.ts";
import type { BenchOptions, Figure } from "../figure.ts";

type Expected = Record<string, { format: string; title?: string; entries?: number; feeds?: number }>;

const ROUNDS = 10;

/** Reads real feeds and an OPML list against their expected titles and counts, and times feedsmith on the same. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const folder = join(corpus, "feeds");
  const expected: Expected = JSON.parse(await Deno.readTextFile(join(folder, "expected.json")));
  const files: FeedFile[] = [];
  const wrong: string[] = [];
  for (const [name, { format, title, entries, feeds }] of Object.entries(expected)) {
    const bytes = await Deno.readFile(join(folder, name));
    if (format === "opml") {
      if (await countImported(name, bytes) !== feeds) wrong.push(name);
      continue;
    }
    const file = { bytes, url: `https://example.org/${name}` };
    const feed = readFeed(file);
    if (feed?.title !== title || feed?.entries.length !== entries || feed?.format !== format) wrong.push(name);
    files.push(file);
  }
  const total = Object.keys(expected).length;
  const right = total - wrong.length;
  const entries = files.flatMap((file) => readFeed(file)?.entries ?? []);
  const share = (field: "url" | "published"): Figure => {
    const count = entries.filter((entry) => entry[field]).length;
    const detail = `${count} of ${entries.length}`;
    return { measure: `entries with ${field}`, value: count / entries.length, unit: "%", detail };
  };
  const ours = cpuMs(files, readFeed);
  const peer = cpuMs(files, ({ bytes }) => parseFeed(decodeText(bytes, { markup: true })));
  const detail = [`${right} of ${total}`, ...wrong].join(", ");
  return [
    { measure: "files with the expected title and count", value: right / total, unit: "%", atLeast: 1, detail },
    share("url"),
    share("published"),
    { measure: "CPU time, to feedsmith's", value: ours / peer, detail: `${ours.toFixed()} and ${peer.toFixed()} ms` },
  ];
}

/** For reading every file once, after a round to warm up. */
function cpuMs(files: FeedFile[], read: (file: FeedFile) => unknown): number {
  files.forEach(read);
  const before = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) files.forEach(read);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / ROUNDS;
}

async function countImported(name: string, bytes: Uint8Array): Promise<number> {
  const data = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  const context = await openContext({ data, config: {}, offline: true });
  try {
    return (await importOpml(context.pocket(), { name, bytes })).imported;
  } finally {
    await context.close();
    await Deno.remove(data, { recursive: true });
  }
}
