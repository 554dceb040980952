import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type Document, isAlias, isMap, isScalar, YAMLMap } from "yaml";
import { parseConfig } from "../../model/config/parse.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { readYaml } from "../configuration.ts";

/** Changes these keys in the file, and keeps all else that it holds, comments included. */
export async function changeConfigFile(file: string, changes: Map<string, unknown>): Promise<void> {
  // Renaming over a link would leave the file that it leads to as it was.
  const existing = await Deno.realPath(file).catch(() => null);
  const document = await readYaml(existing);
  parseConfig(document.toJS(), file);
  // `model` is another name for `ocr_model`, and would take its place once that was cleared.
  if (changes.has("ollama.ocr_model") && document.hasIn(["ollama", "model"])) document.setIn(["ollama", "model"], null);
  for (const [key, value] of changes) put(document, key.split("."), value, file);
  await replace(existing ?? file, document.toString({ nullStr: "", lineWidth: 0 }));
}

/** The file changes whole or not at all, and only its owner may read it, since it holds keys. */
async function replace(file: string, text: string): Promise<void> {
  const fresh = `${file}.${crypto.randomUUID()}.part`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(fresh, text, { mode: 0o600, flush: true });
    await rename(fresh, file);
  } catch (cause) {
    await rm(fresh).catch(() => {});
    const advice = "Let Tasca write to its folder, or change it by hand.";
    throw new TascaError("storage", `${file} cannot be written (${messageOf(cause)}). ${advice}`, { cause });
  }
}

/** A cleared key stays, empty, so that its comments do. */
function put(document: Document, path: string[], value: unknown, file: string): void {
  for (let depth = 0; depth <= path.length; depth++) {
    const node = document.getIn(path.slice(0, depth), true);
    const isShared = isAlias(node) ? depth < path.length : (isMap(node) || isScalar(node)) && node.anchor;
    if (isShared) {
      throw new TascaError("conflict", `${path.join(".")} is shared through a YAML anchor. Change it in ${file}.`);
    }
    if (depth === path.length || isMap(node)) continue;
    if (value === null) return;
    // A section that holds only comments is read as an empty value that carries them.
    const section = new YAMLMap();
    if (isScalar(node)) section.commentBefore = [node.commentBefore, node.comment].filter(Boolean).join("\n");
    document.setIn(path.slice(0, depth), section);
  }
  if (value === null && !document.hasIn(path)) return;
  const old = document.getIn(path, true) as { comment?: string; commentBefore?: string } | undefined;
  const node = Object.assign(document.createNode(value), { comment: old?.comment, commentBefore: old?.commentBefore });
  document.setIn(path, node);
}
