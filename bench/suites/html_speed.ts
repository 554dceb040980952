import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import type { BenchOptions, Figure } from "../figure.ts";
import { readOrNull, type Sample, samplesOf } from "../web/corpus.ts";
import { peerMarkdown } from "../web/peer.ts";

const WARM_UP_PAGES = 10;

/** CPU time from HTML to markdown. `TRAFILATURA_PYTHON` names a Python that has trafilatura, to compare with it too. */
export function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const samples = [...samplesOf(corpus, "articles"), ...samplesOf(corpus, "pages")];
  const ours = cpuMsPerPage(samples, readOrNull);
  const ratioTo = (peer: string, theirs: number): Figure => ({
    measure: `CPU, as a share of ${peer}`,
    value: ours / theirs,
    detail: `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms a page, ${samples.length} pages`,
  });
  const readability = cpuMsPerPage(samples, ({ html }) => peerMarkdown(html));
  const figures: Figure[] = [{ ...ratioTo("Readability with Turndown", readability), atMost: 0.7 }];
  const python = Deno.env.get("TRAFILATURA_PYTHON");
  if (python) figures.push(ratioTo("trafilatura", trafilaturaMsPerPage(python, samples)));
  return Promise.resolve(figures);
}

/** Counts the whole process, so garbage collection and compiling on other threads are included. */
function cpuMsPerPage(samples: Sample<unknown>[], convert: (sample: Sample<unknown>) => unknown): number {
  samples.slice(0, WARM_UP_PAGES).forEach(convert);
  const before = process.cpuUsage();
  samples.forEach(convert);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / samples.length;
}

function trafilaturaMsPerPage(python: string, samples: Sample<unknown>[]): number {
  const script = fileURLToPath(new URL("../web/trafilatura_cpu.py", import.meta.url));
  const input = JSON.stringify(samples.map(({ html }) => html));
  return Number(execFileSync(python, [script], { input, encoding: "utf8" })) * 1000 / samples.length;
}
