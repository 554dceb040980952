import { messageOf } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import type { Reading } from "../../model/reading.ts";
import { findReading, saveReading } from "../../store/readings.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { examineLayout } from "../findings/examine.ts";
import { getItemFile } from "../items/files.ts";
import { confirmSightings } from "../titles/confirm.ts";
import { applyReading } from "./apply_reading.ts";
import { imageReader } from "./reader.ts";
import { isBetter, type Outcome } from "./smart.ts";

/** The second reading of `--smart`. The first result stays if Ollama is absent or does worse. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const id = job.item_id!;
  const options: ReadOptions = job.payload;
  const first = findReading(pocket, id);
  if (!first || first.engine === "ollama") return;
  const file = getItemFile(pocket, id, "original");
  const name = file.name ?? "The image";
  const second = await pocket.use(imageReader).read(await pocket.files.read(file.hash), { name, engine: "ollama" })
    .catch((error) => pocket.warn(`${name} keeps its first reading. ${messageOf(error)}`));
  if (!second || !isBetter(await outcomeOf(pocket, second.reading, options), await outcomeOf(pocket, first, options))) {
    return;
  }
  pocket.db.transaction(() => {
    saveReading(pocket, id, second.reading, second.fingerprint);
    applyReading(pocket, id, second.reading, options);
  });
}

async function outcomeOf(pocket: Pocket, reading: Reading, { mode }: ReadOptions): Promise<Outcome> {
  const { urls, anime, recipe } = examineLayout(reading, mode);
  const titles = await confirmSightings(pocket, { titles: anime, guesses: [] });
  return { reading, findings: [...urls, ...titles.map(({ finding }) => finding), ...recipe ? [recipe] : []] };
}
