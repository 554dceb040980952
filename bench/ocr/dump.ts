// Writes what the local engine reads in each image as JSON, to look at or to try an extractor on.
import { join, parse } from "node:path";
import { readAll } from "./read_all.ts";

const [folder, ...images] = Deno.args;
if (!images.length) {
  console.error("Usage: deno run -A bench/ocr/dump.ts OUT_DIR IMAGE…");
  Deno.exit(2);
}

await Deno.mkdir(folder, { recursive: true });
for (const [index, reading] of (await readAll(images)).entries()) {
  const path = join(folder, `${parse(images[index]).name}.json`);
  await Deno.writeTextFile(`${path}.part`, JSON.stringify(reading));
  await Deno.rename(`${path}.part`, path);
}
