import sharp from "sharp";
import type { Line } from "../../model/reading.ts";
import type { ModelOptions, Models } from "../local/models.ts";
import { decode, needsConverting } from "../picture/decode.ts";
import { loadQrReader, qrCodesIn } from "../picture/qr_codes.ts";
import type { Raster } from "../picture/raster.ts";
import { jpegOf, likenessesOf, previewOf } from "../picture/renditions.ts";
import { slicesOf } from "../picture/slices.ts";
import { takenAt } from "../picture/taken_at.ts";
import type { Examined, Results, Task } from "./messages.ts";

const READING_WIDTH = 4096;
const PREVIEW_WIDTH = 800;

/** Does a worker's tasks. The models are loaded by the first task that needs them. */
export function createWorkshop(options: ModelOptions): (task: Task) => Promise<Results[keyof Results]> {
  sharp.cache(false);
  sharp.concurrency(1);
  let models: Models | undefined;
  let qrReader: Promise<void> | undefined;

  async function linesIn(raster: Raster): Promise<Line[]> {
    const [{ loadModels }, { readLines }] = await Promise.all([
      import("../local/models.ts"),
      import("../local/engine.ts"),
    ]);
    models ??= await loadModels(options);
    return readLines(models, raster);
  }

  async function examine(task: Task): Promise<Examined> {
    const { raster, width, height } = await decode(task, READING_WIDTH);
    await (qrReader ??= loadQrReader());
    const codes = await qrCodesIn(raster);
    const lines = task.kind === "read" ? await linesIn(raster) : [];
    return {
      layout: { width: raster.width, height: raster.height, lines, codes },
      width,
      height,
      slices: task.kind === "slice" ? await slicesOf(raster) : [],
      takenAt: await takenAt(task.bytes),
      display: needsConverting(task.bytes) ? await jpegOf(raster) : null,
      ...await likenessesOf(raster),
    };
  }

  return async (task) =>
    task.kind === "preview" ? previewOf((await decode(task, PREVIEW_WIDTH)).raster) : examine(task);
}
