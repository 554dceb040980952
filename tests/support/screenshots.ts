import { applyReading } from "../../pocket/images/apply_reading.ts";
import { createItem } from "../../pocket/items/create.ts";
import { attachFile } from "../../pocket/items/files.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { layoutOfText } from "../../extractors/text_layout.ts";
import { saveReading } from "../../store/readings.ts";
import { ROOT } from "./cli.ts";

export const sample = (name: string) => `${ROOT}samples/${name}.jpg`;

/** An image item whose reading is `text`, for tests of what follows OCR. Its links are left unloaded. */
export async function screenshotSaying(pocket, text: string) {
  const { id } = createItem(pocket, { kind: "image", title: "shot.jpg", source: "screenshot", state: "pending" });
  await attachFile(pocket, id, {
    role: "original",
    mime: "image/jpeg",
    name: "shot.jpg",
    bytes: await Deno.readFile(sample("none-feed-15")),
  });
  const reading = { ...layoutOfText(text), engine: "local" as const };
  saveReading(pocket, id, reading, null);
  applyReading(pocket, id, reading, { follow: false });
  await finishJobs(pocket, id, (job) => job.kind === "confirm");
  return id;
}
