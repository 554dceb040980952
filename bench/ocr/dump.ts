import { join, parse } from "node:path";
import sharp from "sharp";
import { readLines } from "../../ocr/local/engine.ts";
import { loadModels } from "../../ocr/local/models.ts";

const [folder, ...images] = Deno.args;
const models = await loadModels();
await Deno.mkdir(folder, { recursive: true });
for (const image of images) {
  const { data, info: { width, height } } = await sharp(image).flatten({ background: "white" }).toColourspace("srgb")
    .raw().toBuffer({ resolveWithObject: true });
  const lines = await readLines(models, { data, width, height });
  const path = join(folder, `${parse(image).name}.json`);
  await Deno.writeTextFile(`${path}.part`, JSON.stringify({ engine: "local", width, height, lines, codes: [] }));
  await Deno.rename(`${path}.part`, path);
}
