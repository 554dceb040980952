import type { PageRecipe } from "../../../model/document.ts";
import type { Element } from "../dom.ts";
import { escapeText } from "../markdown/escape.ts";
import { comparable, type PageMetadata } from "../metadata.ts";
import { microdataRecipes } from "./microdata.ts";
import { plainRecipe } from "./plain_list.ts";
import { recipeAmong } from "./schema_org.ts";

/** The recipe on a page, from JSON-LD, else microdata, else a plain list of ingredients. */
export function recipeOf(root: Element, page: PageMetadata): PageRecipe | null {
  const stated = recipeAmong(page.jsonLd, page.baseUrl) ?? recipeAmong(microdataRecipes(root), page.baseUrl);
  const plain = stated?.steps.length ? null : plainRecipe(root);
  const found = stated ?? plain;
  if (!found) return null;
  return {
    title: stated?.title ?? page.title,
    author: stated?.author ?? page.author,
    ingredients: found.ingredients,
    steps: plain?.steps ?? found.steps,
    servings: found.servings,
    total_minutes: stated?.total_minutes ?? null,
    image: stated?.image ?? page.metadata.image ?? null,
  };
}

/** The parts of a recipe that `text` lacks, as markdown. Scripts often draw the recipe card from the page's data. */
export function missingRecipeParts({ ingredients, steps }: PageRecipe, text: string): string[] {
  const shown = comparable(text);
  const section = (heading: string, lines: string[], marker: (index: number) => string): string[] => {
    const present = lines.filter((line) => {
      const words = line.split(" ").map(comparable).filter(Boolean);
      return words.filter((word) => shown.includes(word)).length >= words.length * 0.9;
    });
    if (present.length >= lines.length / 2) return [];
    return [`## ${heading}`, lines.map((line, index) => `${marker(index)} ${escapeText(line)}`).join("\n")];
  };
  return [...section("Ingredients", ingredients, () => "-"), ...section("Steps", steps, (index) => `${index + 1}.`)];
}
