import type { PageRecipe } from "../../../model/document.ts";
import type { Element } from "../dom.ts";
import { escapeText } from "../markdown/escape.ts";
import { comparable, isForSubscribers, type PageMetadata } from "../metadata.ts";
import { isMeasured } from "./amounts.ts";
import { microdataRecipes } from "./microdata.ts";
import { plainRecipe } from "./plain_list.ts";
import { recipeAmong } from "./schema_org.ts";

/** The recipe on a page, from JSON-LD, else microdata, else a plain list of ingredients. */
export function recipeOf(root: Element, page: PageMetadata, pageText: string): PageRecipe | null {
  const stated = recipeAmong(page.jsonLd, page.baseUrl) ?? recipeAmong(microdataRecipes(root), page.baseUrl);
  const plain = stated?.steps.length && !looksFaulty(stated.ingredients) ? null : plainRecipe(root);
  const found = stated ?? plain;
  if (!found) return null;
  // A recipe that is kept from those who have not paid is not taken from the page's data instead.
  if (isForSubscribers(page) && shareIn(comparable(pageText), found.ingredients.join(" ")) < 0.8) return null;
  return {
    title: stated?.title ?? page.title,
    author: stated?.author ?? page.author,
    ingredients: plain && tellsMore(plain.ingredients, found.ingredients) ? plain.ingredients : found.ingredients,
    steps: found.steps.length ? found.steps : plain?.steps ?? [],
    servings: found.servings,
    total_minutes: stated?.total_minutes ?? null,
    image: stated?.image ?? page.metadata.image ?? null,
  };
}

/** Some sites' data leaves the amounts out, or runs the ingredients together. */
function looksFaulty(ingredients: string[]): boolean {
  const measured = ingredients.filter(isMeasured).length;
  return measured < 2 || measured < ingredients.length * 0.3;
}

/** Whether the list that readers see has the same things as the stated one, with more of their amounts. */
function tellsMore(shown: string[], stated: string[]): boolean {
  return looksFaulty(stated) && shown.filter(isMeasured).length > stated.filter(isMeasured).length &&
    shareIn(comparable(shown.join("")), stated.join(" ")) > 0.7;
}

/** The share of the words of `line` that are in `text`, which is already comparable. */
function shareIn(text: string, line: string): number {
  const words = line.split(" ").map(comparable).filter(Boolean);
  return words.filter((word) => text.includes(word)).length / words.length;
}

/** A body with whichever parts of the recipe it lacks. Scripts often draw the recipe card from the page's data. */
export function withRecipe(
  { markdown, text }: { markdown: string; text: string },
  { ingredients, steps }: PageRecipe,
): string {
  const shown = comparable(text);
  const section = (heading: string, lines: string[], marker: (index: number) => string): string[] => {
    const present = lines.filter((line) => shareIn(shown, line) >= 0.9);
    if (present.length >= lines.length / 2) return [];
    return [`## ${heading}`, lines.map((line, index) => `${marker(index)} ${escapeText(line)}`).join("\n")];
  };
  const list = section("Ingredients", ingredients, () => "-");
  const method = section("Steps", steps, (index) => `${index + 1}.`);
  // Ingredients come before the steps, wherever those are.
  return (method.length ? [markdown, ...list, ...method] : [...list, markdown]).filter(Boolean).join("\n\n");
}
