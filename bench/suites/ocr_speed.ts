import { fileURLToPath } from "node:url";
import type { BenchOptions, Figure } from "../figure.ts";
import { readAll } from "../ocr/read_all.ts";
import { screenshotsIn } from "../ocr/screenshots.ts";
import { type Usage, usageOf } from "../ocr/usage.ts";

const RAPIDOCR = fileURLToPath(new URL("../ocr/rapidocr_peer.py", import.meta.url));

/** Needs `tesseract`. RapidOCR is measured too when RAPIDOCR_PYTHON names a Python that has it. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const paths = (await screenshotsIn(corpus)).map(({ path }) => path);
  const own = await usageOf(() => readAll(paths));
  const tesseract = await usageOf(async () => {
    for (const path of paths) await succeed("tesseract", [path, "-", "--psm", "11"], { OMP_THREAD_LIMIT: "1" });
  });
  const python = Deno.env.get("RAPIDOCR_PYTHON");
  const rapid = python ? await usageOf(() => succeed(python, [RAPIDOCR, ...paths])) : undefined;
  const ratio = (measure: string, peer: Usage, key: keyof Usage): Figure => ({
    measure: `reading screenshots: ${measure}`,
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
    { measure: "reading screenshots: peak memory, workers included", value: own.peakMb, unit: "MB", atMost: 1000 },
  ];
}

async function succeed(command: string, args: string[], env?: Record<string, string>): Promise<void> {
  const { success, stderr } = await new Deno.Command(command, { args, env, stdout: "null" }).output();
  if (!success) throw new Error(`${command} failed: ${new TextDecoder().decode(stderr)}`);
}
