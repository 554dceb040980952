import type { Job } from "../../model/job.ts";
import { setItemFile } from "../../store/item_files.ts";
import { updateItem } from "../../store/items.ts";
import { saveReading } from "../../store/readings.ts";
import { imageType } from "../../ocr/image_type.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { getItemFile, storeFile } from "../items/files.ts";
import { applyReading } from "./apply_reading.ts";
import { imageReader } from "./reader.ts";

/** Reads a saved image, and records its text and findings. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const id = job.item_id!;
  const options: ReadOptions = job.payload;
  const { hash, name } = getItemFile(pocket, id, "original");
  const read = await pocket.use(imageReader).read(await pocket.files.read(hash), {
    name: name ?? "The image",
    engine: options.engine ?? pocket.config.ocr.engine,
  });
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
    applyReading(pocket, id, read.reading, options);
  });
}
