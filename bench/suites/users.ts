import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { newId } from "../../model/id.ts";
import { issue } from "../../pocket/accounts/credentials.ts";
import { type Context, openContext } from "../../pocket/context.ts";
import { indexAll } from "../../pocket/search/index/update.ts";
import { saveAccount } from "../../store/accounts/users.ts";
import { findItem, insertItem } from "../../store/items.ts";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { Dice, readProse } from "../search/prose.ts";

const SERVER = fileURLToPath(new URL("../users/server.ts", import.meta.url));
const USERS = 50;
const ITEMS_EACH = 200;
const SECONDS = 60;
const EVERY_MS = 1000;
const WORD = /\p{L}{5,}/gu;

interface User {
  id: string;
  token: string;
  dice: Dice;
  /** The ids that this user may find. */
  own: Set<string>;
  saved: { id: string; title: string }[];
}

interface Tally {
  searches: number[];
  saves: number[];
  errors: number;
  found: number;
  foreign: number;
}

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const [data, prose] = [await Deno.makeTempDir(), readProse(corpus)];
  const context = await openContext({ data, config: {}, offline: true });
  try {
    const users = Array.from({ length: USERS }, (_, number) => furnish(context, number, prose));
    const tally: Tally = { searches: [], saves: [], errors: 0, found: 0, foreign: 0 };
    const cpuSeconds = await withServer(data, (url) => Promise.all(users.map((user) => act(url, user, prose, tally))));
    const lost = users.flatMap(({ id: owner, saved }) =>
      saved.filter(({ id, title }) => findItem(context.pocket(owner), id)?.title !== title)
    );
    return figuresOf(tally, lost.length, cpuSeconds);
  } finally {
    await context.close();
    await Deno.remove(data, { recursive: true });
  }
}

function figuresOf({ searches, saves, errors, found, foreign }: Tally, lost: number, cpuSeconds: number): Figure[] {
  const requests = searches.length + saves.length;
  const wait = (name: string, times: number[]): Figure => ({
    measure: `${name}, p95`,
    value: percentile(times, 0.95),
    unit: "ms",
    atMost: 200,
    detail: `${times.length} requests, median ${percentile(times, 0.5).toFixed(1)} ms`,
  });
  return [
    { measure: "Errors", value: errors, atMost: 0, detail: `${requests} requests by ${USERS} users in ${SECONDS} s` },
    { measure: "Lost saves", value: lost, atMost: 0, detail: `of ${saves.length}` },
    { measure: "Results from another's pocket", value: foreign, atMost: 0, detail: `of ${found}` },
    wait("Search", searches),
    wait("Save", saves),
    { measure: "The server's processor time", value: cpuSeconds, unit: "s", detail: "with its background work" },
  ];
}

function furnish(context: Context, number: number, prose: string[][]): User {
  const [id, dice, own] = [newId(), new Dice(7919 * (number + 1)), new Set<string>()];
  const created_at = context.now().toISOString();
  saveAccount(context.db, { id, email: `${id}@example.org`, name: null, role: "user", disabled: false, created_at });
  const pocket = context.pocket(id);
  context.db.transaction(() => {
    while (own.size < ITEMS_EACH) {
      const { title, content } = noteFrom(prose, dice);
      own.add(insertItem(pocket, { kind: "note", title, content, text: content }));
    }
  });
  indexAll(pocket);
  return { id, token: issue(pocket, "token", "benchmark").secret, dice, own, saved: [] };
}

function noteFrom(prose: string[][], dice: Dice): { title: string; content: string } {
  const sentences = dice.run(dice.pick(prose), 15);
  return { title: sentences[0].slice(0, 60).toWellFormed().trim(), content: sentences.join(" ") };
}

/** Returns the server's processor seconds. */
async function withServer(data: string, work: (url: string) => Promise<unknown>): Promise<number> {
  const args = ["run", "-A", SERVER, data];
  await using server = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" }).spawn();
  const lines = createInterface({ input: Readable.from(server.stdout) })[Symbol.asyncIterator]();
  await work((await lines.next()).value!);
  await server.stdin.close();
  const seconds = Number((await lines.next()).value);
  await server.status;
  return seconds;
}

/** One request a second, each sent on time whether or not the last was answered, so that a stall counts in full. */
async function act(url: string, user: User, prose: string[][], tally: Tally): Promise<void> {
  const { dice } = user;
  const [start, calls] = [performance.now(), [] as Promise<unknown>[]];
  const results: string[] = [];
  async function ask<Reply>(path: string, body?: object): Promise<Reply> {
    const headers = { authorization: `Bearer ${user.token}`, "content-type": "application/json" };
    const reply = await fetch(`${url}/api/v1${path}`, { method: body && "POST", headers, body: JSON.stringify(body) });
    if (!reply.ok) throw new Error(await reply.text());
    return await reply.json();
  }
  async function save(): Promise<void> {
    const note = noteFrom(prose, dice);
    const { id } = dice.below(2)
      ? await ask<{ id: string }>("/notes", note)
      : await ask<{ id: string }>("/items", { url: `https://example.org/${newId()}`, title: note.title });
    user.own.add(id);
    user.saved.push({ id, title: note.title });
  }
  async function search(): Promise<void> {
    const words = dice.run(dice.pick(dice.pick(prose)).match(WORD) ?? ["anime"], 1 + dice.below(3));
    const { items } = await ask<{ items: { id: string }[] }>(
      `/search?limit=20&q=${encodeURIComponent(words.join(" "))}`,
    );
    results.push(...items.map(({ id }) => id));
  }
  for (let second = 0; second < SECONDS; second++) {
    const due = start + second * EVERY_MS + dice.below(EVERY_MS);
    await sleep(Math.max(0, due - performance.now()));
    const [call, times] = dice.below(4) === 0 ? [save, tally.saves] : [search, tally.searches];
    calls.push(call().catch(() => tally.errors++).then(() => times.push(performance.now() - due)));
  }
  await Promise.all(calls);
  tally.found += results.length;
  tally.foreign += results.filter((id) => !user.own.has(id)).length;
}
