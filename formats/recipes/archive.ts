import type { CookbookEntry } from "../../model/cookbook.ts";
import { recipeJsonLd } from "./json_ld.ts";

const ACCENTS = /\p{M}/gu;
const PLAIN_WORD = /[a-z\d]+/g;
const LONGEST_NAME = 60;

/** A name that is safe in a header and on every file system. */
export function fileNameOf(title: string): string {
  const words = title.normalize("NFKD").replace(ACCENTS, "").toLowerCase().match(PLAIN_WORD);
  return words?.join("-").slice(0, LONGEST_NAME) ?? "recipe";
}

/** A zip with `<name>/recipe.json` for each recipe: Nextcloud Cookbook's layout, which others import in bulk. */
export async function recipeArchive(entries: CookbookEntry[]): Promise<Uint8Array<ArrayBuffer>> {
  const { strToU8, zipSync } = await import("fflate");
  const files: Record<string, Uint8Array> = {};
  for (const entry of entries) {
    const name = fileNameOf(entry.title);
    const folder = `${name}/recipe.json` in files ? `${name}-${entry.id}` : name;
    files[`${folder}/recipe.json`] = strToU8(JSON.stringify(forNextcloud(entry), null, 2));
  }
  return new Uint8Array(zipSync(files, { level: 0 }));
}

/** Tandoor's reader of this layout needs a description, a whole yield, and a plain step to hang the ingredients on. */
function forNextcloud(entry: CookbookEntry): Record<string, unknown> {
  const { servings, steps } = entry.recipe;
  return {
    description: "",
    ...recipeJsonLd(entry, entry.recipe),
    recipeYield: `${Math.ceil(servings ?? 1)}`,
    recipeInstructions: steps.length > 0 ? steps : [""],
  };
}
