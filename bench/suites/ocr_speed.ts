import { fileURLToPath } from "node:url";
import { startAniList } from "../anilist_stand_in.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { screenshotsIn } from "../ocr/screenshots.ts";
import { measured, type Usage } from "../ocr/usage.ts";
import { scratchPocket } from "../screenshots/scratch_pocket.ts";

const RAPIDOCR = fileURLToPath(new URL("../ocr/rapidocr_peer.py", import.meta.url));

type Times = Pick<Usage, "wallSeconds" | "cpuSeconds">;

/** Needs `tesseract`. RapidOCR is measured too when RAPIDOCR_PYTHON names a Python that has it. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const paths = (await screenshotsIn(corpus)).map(({ path }) => path);
  const own = await digest(corpus, paths);
  const tesseract = await timesOf("tesseract", paths.map((path) => [path, "-", "--psm", "11"]), {
    OMP_THREAD_LIMIT: "1",
  });
  const python = Deno.env.get("RAPIDOCR_PYTHON");
  const rapid = python ? await timesOf(python, [[RAPIDOCR, ...paths]]) : undefined;
  const ratio = (measure: string, peer: Times, key: keyof Times): Figure => ({
    measure: `digest of the screenshots: ${measure}`,
    value: own[key] / peer[key],
    unit: "×",
    detail: `${own[key].toFixed(1)} s against ${peer[key].toFixed(1)} s`,
  });
  return [
    { ...ratio("wall time to Tesseract's", tesseract, "wallSeconds"), atMost: 0.7 },
    ratio("CPU time to Tesseract's", tesseract, "cpuSeconds"),
    ...rapid
      ? [ratio("wall time to RapidOCR's", rapid, "wallSeconds"), ratio("CPU time to RapidOCR's", rapid, "cpuSeconds")]
      : [],
    {
      measure: "digest of the screenshots: peak memory, workers included",
      value: own.peakMb,
      unit: "MB",
      atMost: 1000,
    },
  ];
}

async function digest(corpus: string, paths: string[]): Promise<Usage> {
  await using aniList = await startAniList(corpus);
  await using pocket = await scratchPocket(aniList.url);
  const { results, ...usage } = await pocket.digest(paths);
  const saved = results.filter(({ status }) => status === "saved").length;
  if (saved !== paths.length) throw new Error(`digest read only ${saved} of ${paths.length} screenshots.`);
  return usage;
}

/** Runs the command once for each list of arguments, one after another. */
async function timesOf(command: string, runs: string[][], env?: Record<string, string>): Promise<Times> {
  const total = { wallSeconds: 0, cpuSeconds: 0 };
  for (const args of runs) {
    const { success, stderr, wallSeconds, cpuSeconds } = await measured(command, args, env);
    if (!success) throw new Error(`${command} failed: ${stderr}`);
    total.wallSeconds += wallSeconds;
    total.cpuSeconds += cpuSeconds;
  }
  return total;
}
