import { join } from "node:path";
import { startAniList } from "../anilist_stand_in.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { type Batch, digestCopies } from "../screenshots/batch.ts";

const SIZES = [50, 500, 1300];
/** How much more memory a larger batch may take and still count as flat. */
const MOST_GROWTH = 1.15;
const IMAGE = /\.(?:png|jpe?g)$/;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const folder = join(corpus, "posts");
  const images = [...Deno.readDirSync(folder)].map(({ name }) => join(folder, name)).filter((path) => IMAGE.test(path));
  await using aniList = await startAniList(corpus);
  const batches: Batch[] = [];
  for (const count of SIZES) batches.push(await digestCopies(images.toSorted(), count, aniList.url));
  return batches.flatMap((batch) => figuresOf(batch, batches[0]));
}

function figuresOf({ count, lost, peakMb, wallSeconds }: Batch, smallest: Batch): Figure[] {
  const batch = `${count} images in one batch`;
  const growth = { value: peakMb / smallest.peakMb, unit: "×", atMost: MOST_GROWTH };
  return [
    { measure: `${batch}: lost`, value: lost, atMost: 0, detail: `read in ${wallSeconds.toFixed(0)} s` },
    { measure: `${batch}: peak memory, workers included`, value: peakMb, unit: "MB", atMost: 1000 },
    ...count > smallest.count ? [{ measure: `${batch}: peak memory to that for ${smallest.count}`, ...growth }] : [],
  ];
}
