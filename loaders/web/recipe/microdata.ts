import { childElements, type Element, findAll, rawTextOf } from "../dom.ts";
import type { Thing } from "../json_ld.ts";

const RECIPE_TYPE = /(?:^|[/:])Recipe\/?$/i;

const MOST_RECIPES = 10;

/** A page's microdata or RDFa recipes, in the shape that JSON-LD gives. */
export function microdataRecipes(root: Element): Thing[] {
  return findAll(root, ({ attribs }) => RECIPE_TYPE.test(attribs.itemtype ?? attribs.typeof ?? "")).slice(
    0,
    MOST_RECIPES,
  ).map((scope) => {
    const recipe = thingOf(scope);
    // A stray closing tag ends the scope early, and leaves the ingredients outside it.
    const strays = (): string[] =>
      findAll(root, ({ attribs }) => attribs.itemprop === "recipeIngredient").map(rawTextOf);
    return {
      ...recipe,
      "@type": "Recipe",
      recipeIngredient: recipe.recipeIngredient ?? recipe.ingredients ?? strays(),
    };
  });
}

function thingOf(scope: Element): Thing {
  const properties = new Map<string, unknown[]>();
  const collect = (parent: Element): void => {
    for (const element of childElements(parent)) {
      const { attribs } = element;
      const isScope = "itemscope" in attribs || "typeof" in attribs;
      const names = (attribs.itemprop ?? attribs.property)?.split(" ") ?? [];
      const value = names.length && (isScope ? { text: rawTextOf(element), ...thingOf(element) } : valueOf(element));
      for (const name of names) {
        if (!properties.has(name)) properties.set(name, []);
        properties.get(name)!.push(value);
      }
      if (!isScope) collect(element);
    }
  };
  collect(scope);
  return Object.fromEntries(properties);
}

function valueOf(element: Element): string {
  const { attribs } = element;
  return attribs.content ?? attribs.datetime ?? attribs.src ?? rawTextOf(element);
}
