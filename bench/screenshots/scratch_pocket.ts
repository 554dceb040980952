import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { DigestResult } from "../../model/digest.ts";
import { measured, type Usage } from "../ocr/usage.ts";
import { jsonLines } from "./labels.ts";

const MAIN = fileURLToPath(new URL("../../main.ts", import.meta.url));

export interface ScratchPocket extends AsyncDisposable {
  /** Runs the real command, with default settings, on files and folders. */
  digest(inputs: string[]): Promise<Usage & { results: DigestResult[] }>;
}

/** An empty pocket in a temporary folder, which asks the AniList at `aniList`. */
export async function scratchPocket(aniList: string): Promise<ScratchPocket> {
  const folder = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  const [config, data, output] = ["config.yaml", "data", "output"].map((name) => join(folder, name));
  await Deno.writeTextFile(config, `anilist:\n  base_url: ${aniList}\n`);
  const flags = ["--json", "--no-follow", "--data", data, "--config", config, "--output-dir", output];
  return {
    async digest(inputs) {
      const { stdout, stderr, ...usage } = await measured(Deno.execPath(), [
        "run",
        "-A",
        MAIN,
        "digest",
        ...inputs,
        ...flags,
      ]);
      const results = jsonLines<DigestResult>(stdout);
      if (!results.length) throw new Error(`digest printed nothing for ${inputs[0]}: ${stderr}`);
      return { ...usage, results };
    },
    [Symbol.asyncDispose]: () => Deno.remove(folder, { recursive: true }),
  };
}
