import { findBrowser } from "../../clients/browser/launch.ts";
import type { Figure } from "../figure.ts";

const FLAGS = "--headless --disable-gpu --disable-quic --disable-background-networking --disable-component-update";

/** Lighthouse's lowest score in each category over `urls`, on its simulated phone. `LIGHTHOUSE` names its program. */
export async function lighthouseFigures(urls: string[]): Promise<Figure[]> {
  const program = Deno.env.get("LIGHTHOUSE");
  if (!program) return [];
  const scores: { category: string; score: number; path: string }[] = [];
  for (const url of urls) {
    const flags = `--chrome-flags=${FLAGS}${Deno.uid() === 0 ? " --no-sandbox" : ""}`;
    const args = [url, "--output=json", "--quiet", "--no-enable-error-reporting", flags];
    const { stdout } = await new Deno.Command(program, { args, env: { CHROME_PATH: findBrowser() ?? "" } }).output();
    const categories: Record<string, { title: string; score: number }> =
      JSON.parse(new TextDecoder().decode(stdout)).categories;
    for (const { title, score } of Object.values(categories)) {
      scores.push({ category: title, score: score * 100, path: new URL(url).pathname });
    }
  }
  return [...Map.groupBy(scores, ({ category }) => category)].map(([category, pages]) => {
    const [lowest] = pages.toSorted((a, b) => a.score - b.score);
    return {
      measure: `Lighthouse: ${category}`,
      value: lowest.score,
      atLeast: 96,
      detail: `lowest of ${urls.length} pages (${lowest.path})`,
    };
  });
}
