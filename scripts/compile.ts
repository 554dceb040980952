// Builds the single binary. Arguments are passed on to `deno compile`, such as `--target` or `--output`.
import { readdirSync } from "node:fs";
import { COMMANDS } from "../cli/commands.ts";
import { areaFile, AREAS } from "../routes/areas.ts";

const LAYERS = ["clients", "formats", "loaders", "ocr", "pocket", "store"];
const WORKER = /worker\.ts$/;
/** What the code reads from disk. */
const DATA = ["static", "locales", "samples", "pocket/settings/silence.wav"];

/** All that `deno compile` cannot find by following imports from `main.ts`. */
export function embedded(): string[] {
  const root = new URL("../", import.meta.url);
  const files = LAYERS.flatMap((layer) =>
    readdirSync(new URL(layer, root), { recursive: true }).map((path) => `${layer}/${path}`)
  );
  return [
    ...COMMANDS.map(({ name }) => `cli/${name.replace("-", "_")}.ts`),
    ...Object.keys(AREAS).map(areaFile),
    ...files.filter((path) => WORKER.test(path)).map((path) => path.replaceAll("\\", "/")),
    ...DATA,
  ];
}

if (import.meta.main) {
  const output = Deno.args.includes("--output") ? [] : ["--output", "dist/tasca"];
  // ONNX Runtime and sharp load shared libraries from beside their add-ons, so those must be real files.
  const flags = ["-A", "--no-check", "--self-extracting", "--exclude-unused-npm", ...output, ...Deno.args];
  const args = ["compile", ...flags, ...embedded().flatMap((path) => ["--include", path]), "main.ts"];
  Deno.exit((await new Deno.Command(Deno.execPath(), { args }).spawn().status).code);
}
