import { findBrowser } from "../../clients/browser/launch.ts";
import { type Figure, percentile } from "../figure.ts";

interface Category {
  title: string;
  score: number;
}

const FLAGS = "--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update";

/** One run's score moves by several points with whatever else the browser is starting. */
const RUNS = 5;

/** Lighthouse's lowest score in each category over `urls`, on its simulated phone. `LIGHTHOUSE` names its program. */
export async function lighthouseFigures(urls: string[]): Promise<Figure[]> {
  const program = Deno.env.get("LIGHTHOUSE");
  if (!program) return [];
  const medians: { category: string; score: number; path: string }[] = [];
  for (const url of urls) {
    const runs: Category[] = [];
    for (let run = 0; run < RUNS; run++) runs.push(...await categoriesOf(program, url));
    for (const [category, ofRuns] of Map.groupBy(runs, ({ title }) => title)) {
      const score = percentile(ofRuns.map(({ score }) => score * 100), 0.5);
      medians.push({ category, score, path: new URL(url).pathname });
    }
  }
  return [...Map.groupBy(medians, ({ category }) => category)].map(([category, pages]) => {
    const [lowest] = pages.toSorted((a, b) => a.score - b.score);
    const detail = `median of ${RUNS} runs, lowest of ${urls.length} pages (${lowest.path})`;
    return { measure: `Lighthouse: ${category}`, value: lowest.score, atLeast: 96, detail };
  });
}

async function categoriesOf(program: string, url: string): Promise<Category[]> {
  const flags = `--chrome-flags=${FLAGS}${Deno.uid() === 0 ? " --no-sandbox" : ""}`;
  const args = [url, "--output=json", "--quiet", "--no-enable-error-reporting", flags];
  const { stdout } = await new Deno.Command(program, { args, env: { CHROME_PATH: findBrowser() ?? "" } }).output();
  return Object.values(JSON.parse(new TextDecoder().decode(stdout)).categories);
}
