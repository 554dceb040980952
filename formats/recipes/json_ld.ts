import type { Recipe } from "../../model/finding.ts";
import type { ItemSummary } from "../../model/item.ts";

type Described = Pick<ItemSummary, "title" | "url" | "summary" | "tags" | "created_at">;

/**
 * A schema.org Recipe. Ingredients are plain lines and the yield is one string, which is what both Mealie and Tandoor
 * read. Sub-headings become remarks, because either would take a heading for an ingredient.
 */
export function recipeJsonLd(item: Described, recipe: Recipe): Record<string, unknown> {
  const { source_account, servings, total_minutes, ingredients, steps } = recipe;
  return {
    "@context": "https://schema.org",
    "@type": "Recipe",
    name: item.title,
    ...item.summary && { description: item.summary },
    ...source_account && { author: { "@type": "Person", name: source_account } },
    ...item.url && { url: item.url },
    dateCreated: item.created_at,
    ...item.tags.length > 0 && { keywords: item.tags.join(", ") },
    ...servings && { recipeYield: `${servings} ${servings === 1 ? "serving" : "servings"}` },
    ...total_minutes && { totalTime: duration(Math.round(total_minutes)) },
    recipeIngredient: ingredients.map(({ raw, group }) => group ? `${raw} (${group})` : raw),
    recipeInstructions: steps.map((text) => ({ "@type": "HowToStep", text })),
  };
}

function duration(minutes: number): string {
  return `PT${minutes >= 60 ? `${Math.floor(minutes / 60)}H` : ""}${minutes % 60 ? `${minutes % 60}M` : ""}`;
}
