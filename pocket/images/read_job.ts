import { KeptWorker } from "../../clients/kept_worker.ts";
import type { Job } from "../../model/job.ts";
import { setItemFile } from "../../store/item_files.ts";
import { updateItem } from "../../store/items.ts";
import { saveReading } from "../../store/readings.ts";
import { imageType } from "../../ocr/image_type.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Context, Pocket } from "../context.ts";
import { getItemFile, storeFile } from "../items/files.ts";
import { applyReading } from "./apply_reading.ts";
import type { LookCalls } from "./look_worker.ts";
import { imageReader } from "./reader.ts";

const LOOK_LIMIT = {
  ms: 120_000,
  late: "Looking for links, titles and recipes in the image took more than 2 minutes.",
};

/** On the main thread the extractors would hold up pages, and their compiled patterns would stay in memory. */
function extractorWorker({ config }: Context): KeptWorker<LookCalls> {
  return new KeptWorker(new URL("./look_worker.ts", import.meta.url), config.ocr.idle_seconds * 1000);
}

/** Reads a saved image, and records its text and findings. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const id = job.item_id!;
  const options: ReadOptions = job.payload;
  const { hash, name } = getItemFile(pocket, id, "original");
  const extractors = pocket.use(extractorWorker);
  const read = await pocket.use(imageReader).read(await pocket.files.read(hash), {
    name: name ?? "The image",
    engine: options.engine ?? pocket.config.ocr.engine,
  });
  const look = await extractors.call("look", { reading: read.reading, mode: options.mode }, LOOK_LIMIT);
  const pictures = [["preview", read.thumbnail], ["display", read.display]] as const;
  const files = await Promise.all(
    pictures.flatMap(([role, bytes]) =>
      bytes ? [storeFile(pocket, { role, bytes, mime: imageType(bytes)!.mime })] : []
    ),
  );
  pocket.db.transaction(() => {
    updateItem(pocket, id, { published: read.takenAt, metadata: { file_name: name } });
    for (const file of files) setItemFile(pocket, id, file);
    saveReading(pocket, id, read.reading, read.fingerprint);
    applyReading(pocket, id, read.reading, options, look);
  });
}
