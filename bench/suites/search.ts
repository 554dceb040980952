import { join } from "node:path";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { createItem } from "../../pocket/items/create.ts";
import { indexAll } from "../../pocket/search/index/update.ts";
import { DATABASE_NAME } from "../../store/open.ts";
import { labelsOf, sourcesOf } from "../../store/search/sources.ts";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { fastPathLoss } from "../search/exhaustive.ts";
import { meaningSpeed, relatedSpeed } from "../search/meaning.ts";
import { PlainFts } from "../search/plain_fts.ts";
import { generatedPocket, itemMaker } from "../search/pocket.ts";
import { Dice, readProse } from "../search/prose.ts";
import { wordQueries } from "../search/queries.ts";
import { realModelFolder } from "../search/real_model.ts";
import { timesOf } from "../search/timing.ts";
import { coldSpeed, filterSpeed, typoRecall, wordSpeed } from "../search/words.ts";

const [SMALL, LARGE] = [10_000, 100_000];
const QUERIES_OF_EACH_SHAPE = 40;
const WHOLE_WORDS = ["one word", "two words", "five words", "a sentence"];
const NOTES_SAVED = 300;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const prose = readProse(corpus);
  const dice = new Dice(2);
  const original = await generatedPocket(corpus, LARGE);
  await using large = await copyOf(original);
  await using small = await copyOf(await generatedPocket(corpus, SMALL));
  const everyItem = Array.from({ length: LARGE }, (_, at) => at + 1);
  using peer = new PlainFts(`${original}-plain-fts5.db`, () => sourcesOf(large, everyItem));
  const shapes = wordQueries(prose, dice, QUERIES_OF_EACH_SHAPE);
  const queries = Object.values(shapes).flat();
  const items = labelsOf(large, Array.from({ length: 400 }, () => dice.pick(everyItem)));
  const subjects = items.slice(0, 60).map(({ id }) => id);

  const figures = [
    ...await wordSpeed(large, peer, shapes),
    await coldSpeed(large, queries),
    ...await filterSpeed(large, queries),
    await fastPathLoss(large, WHOLE_WORDS.flatMap((shape) => shapes[shape])),
    await typoRecall(large, items, dice),
    await relatedSpeed(large, subjects, "by words"),
    await savingGrowth(small, large, prose),
  ];
  const folder = realModelFolder();
  if (!folder) return figures;
  large.config = { ...large.config, embeddings: { ...large.config.embeddings, folder } };
  return [
    ...figures,
    ...await meaningSpeed(large, prose.flat(), [...shapes["five words"], ...shapes["a sentence"]], dice),
    await relatedSpeed(large, subjects, "with vectors"),
  ];
}

async function copyOf(original: string): Promise<Pocket & AsyncDisposable> {
  const data = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  await Deno.copyFile(join(original, DATABASE_NAME), join(data, DATABASE_NAME));
  const context = await openContext({ data, config: {}, offline: true });
  return Object.assign(context.pocket(), {
    async [Symbol.asyncDispose](): Promise<void> {
      await context.close();
      await Deno.remove(data, { recursive: true });
    },
  });
}

/** A save counts until the note is searchable. The two pockets take turns, so that both meet the same noise. */
async function savingGrowth(small: Pocket, large: Pocket, prose: string[][]): Promise<Figure> {
  const times: number[][] = [[], []];
  for (const note of Array.from({ length: NOTES_SAVED }, itemMaker(prose, new Dice(3)))) {
    const pair = await timesOf([small, large], (pocket) => {
      createItem(pocket, note);
      indexAll(pocket);
    });
    pair.forEach((time, at) => times[at].push(time));
  }
  const [before, after] = times.map((each) => percentile(each, 0.5));
  return {
    measure: "Saving and indexing one note, 100,000 items against 10,000",
    value: after / before,
    unit: "times",
    atMost: 1.5,
    detail: `medians ${after.toFixed(1)} and ${before.toFixed(1)} ms`,
  };
}
