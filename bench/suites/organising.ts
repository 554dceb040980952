import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { markdownToText } from "../../loaders/web/plain_text.ts";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { collectionsFor, proposedCollections } from "../../pocket/enrich/collection_advice.ts";
import { refreshInsights } from "../../pocket/enrich/insights.ts";
import { suggestedTags } from "../../pocket/enrich/suggested_tags.ts";
import { tagAdvice } from "../../pocket/enrich/tag_advice.ts";
import { detectLanguage } from "../../pocket/enrich/text/language.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { indexLatest } from "../../pocket/search/index/update.ts";
import { createApp } from "../../routes/app.ts";
import { latestWithText } from "../../store/enrich/home.ts";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { generatedPocket, itemMaker } from "../search/pocket.ts";
import { Dice, readProse } from "../search/prose.ts";
import { readOrNull, samplesOf } from "../web/corpus.ts";

const SAVES = 200;
const LOOKS = 40;
const COLLECTIONS = 20;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  await using small = await copyOf(await generatedPocket(corpus, 10_000));
  await using large = await copyOf(await generatedPocket(corpus));
  return [await saving(corpus, small, large), ...await looking(large), languages(corpus)];
}

/** A copy that may be changed, whose clock stands at its last save so that there is something recent in it. */
async function copyOf(folder: string): Promise<Pocket & AsyncDisposable> {
  const data = await Deno.makeTempDir({ prefix: "tasca-bench-copy-" });
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isFile()) copyFileSync(join(folder, entry.name), join(data, entry.name));
  }
  let now = new Date();
  const context = await openContext({ data, config: {}, offline: true, now: () => now });
  now = new Date(latestWithText(context.pocket(), 1)[0].created_at);
  return Object.assign(context.pocket(), {
    async [Symbol.asyncDispose](): Promise<void> {
      await context.close();
      await Deno.remove(data, { recursive: true });
    },
  });
}

async function cpuMs(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function saving(corpus: string, ...pockets: [small: Pocket, large: Pocket]): Promise<Figure> {
  const next = itemMaker(readProse(corpus), new Dice(7));
  const times: number[][] = [[], []];
  for (let saved = 0; saved < SAVES; saved++) {
    const { title, content } = next();
    // Whichever goes second finds the text's code paths warm, so they take turns.
    for (const at of saved % 2 ? [0, 1] : [1, 0]) {
      const pocket = pockets[at];
      times[at].push(
        await cpuMs(async () => {
          await finishJobs(pocket, createNote(pocket, { title, content }).id);
          indexLatest(pocket);
        }),
      );
    }
  }
  const [small, large] = times.map((list) => percentile(list, 0.5));
  const detail = `median ${large.toFixed(1)} ms against ${small.toFixed(1)} ms of CPU`;
  return {
    measure: "Saving, enriching and indexing a note, 100,000 against 10,000",
    value: large / small,
    atMost: 1.5,
    detail,
  };
}

async function looking(pocket: Pocket): Promise<Figure[]> {
  const ids = latestWithText(pocket, 1000).map(({ id }) => id);
  for (let made = 1; made <= COLLECTIONS; made++) {
    const { id } = createCollection(pocket, { name: `Collection ${made}` });
    addToCollection(pocket, id, ids.slice(made * LOOKS, (made + 1) * LOOKS));
  }
  await refreshInsights(pocket);
  const app = await createApp(pocket);
  const home = async (): Promise<void> => {
    const reply = await app.request("/");
    if (!reply.ok) throw new Error(`The home page answered ${reply.status}.`);
    await reply.text();
  };
  await home();
  const p95 = async (measure: string, work: (id: string) => unknown, atMost?: number): Promise<Figure> => {
    const times: number[] = [];
    for (const id of ids.slice(0, LOOKS)) times.push(await cpuMs(() => work(id)));
    return { measure: `${measure}, p95`, value: percentile(times, 0.95), unit: "ms of CPU", atMost };
  };
  return [
    await p95("The home page", home, 50),
    await p95("An item's suggested tags", (id) => suggestedTags(pocket, id)),
    await p95("An item's suggested collections", (id) => collectionsFor(pocket, id)),
    await p95("Tag advice", () => tagAdvice(pocket)),
    await p95("Proposed collections", () => proposedCollections(pocket)),
  ];
}

function languages(corpus: string): Figure {
  const pairs = ["articles", "pages"].flatMap((set) => samplesOf(corpus, set)).map(readOrNull).flatMap((page) => {
    const declared = page?.metadata?.language?.slice(0, 2).toLowerCase();
    return page && declared ? { declared, detected: detectLanguage(markdownToText(page.markdown)) } : [];
  });
  const agreeing = pairs.filter(({ declared, detected }) => declared === detected).length;
  const undecided = pairs.filter(({ detected }) => detected === null).length;
  const detail = `${agreeing} of ${pairs.length} pages; ${undecided} undecided`;
  return {
    measure: "Detected language is the one that the page declares",
    value: agreeing / pairs.length,
    unit: "%",
    detail,
  };
}
