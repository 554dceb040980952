import { z } from "zod";
import { recipeJsonLd } from "../../formats/recipes/json_ld.ts";
import { PurchaseSchema, RecipeEditSchema, ScaledLineSchema, ScalingSchema } from "../../model/cookbook.ts";
import { scaleRecipe, shoppingList } from "../../pocket/recipes/amounts.ts";
import { entriesOf, findRecipes, getRecipe } from "../../pocket/recipes/cookbook.ts";
import { joinRecipes, separateRecipe } from "../../pocket/recipes/join.ts";
import { likelyJoins } from "../../pocket/recipes/likely_joins.ts";
import { editRecipe, writeRecipe } from "../../pocket/recipes/write.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

const IngredientReply = z.object({
  raw: z.string(),
  quantity: z.number().nullable(),
  quantity_max: z.number().nullable(),
  unit: z.string().nullable(),
  name: z.string(),
  notes: z.string().nullable(),
  group: z.string().optional(),
  doubtful: z.boolean().optional(),
});

const RecipeReply = ItemSummaryReply.extend({
  recipe: z.object({
    title: z.string().nullable(),
    source_account: z.string().nullable(),
    servings: z.number().nullable(),
    ingredients: z.array(IngredientReply),
    steps: z.array(z.string()),
    total_minutes: z.number().optional(),
  }),
  missing: z.array(z.string()).optional().describe("With `have`: the ingredients that are not at hand."),
}).meta({ id: "Recipe" });

const Scaled = z.object({
  factor: z.number(),
  servings: z.number().nullable(),
  units: ScalingSchema.shape.units,
  lines: z.array(ScaledLineSchema),
});

export const recipes = new ApiArea("Recipes");

recipes.add({
  route: "GET /recipes",
  summary: "List recipes, or find them by the ingredients at hand",
  query: Paging.extend({ have: z.string().max(2000).optional().describe("Foods, with commas between them.") }),
  reply: listOf(RecipeReply),
}, ({ pocket, query }) => {
  const { items, next_cursor } = pageOf(findRecipes(pocket, query.have), query);
  return { items: entriesOf(pocket, items), next_cursor };
});

recipes.add(
  { route: "POST /recipes", summary: "Write a recipe", body: RecipeEditSchema, reply: RecipeReply, status: 201 },
  ({ pocket, body }) => writeRecipe(pocket, body),
);

recipes.add({
  route: "POST /recipes/shopping-list",
  summary: "Add up the ingredients of several recipes. Nothing is stored",
  body: z.object({
    recipes: z.array(ScalingSchema.omit({ units: true }).extend({ id: z.string() })).min(1).max(100),
    units: ScalingSchema.shape.units,
  }),
  reply: listOf(PurchaseSchema),
}, ({ pocket, body }) => {
  const dishes = body.recipes.map(({ id, ...wanted }) => ({ entry: getRecipe(pocket, id), ...wanted }));
  return { items: shoppingList(dishes, { units: body.units }), next_cursor: null };
});

recipes.add(
  {
    route: "GET /recipes/likely-joins",
    summary: "List pairs of recent recipes that look like pieces of one",
    query: Paging,
    reply: listOf(z.object({ item_ids: z.array(z.string()), reason: z.enum(["overlap", "title", "account"]) })),
  },
  ({ pocket, query }) =>
    pageOf(
      likelyJoins(pocket).map(({ first, second, reason }) => ({ item_ids: [first.id, second.id], reason })),
      query,
    ),
);

recipes.add({
  route: "POST /recipes/join",
  summary: "Join recipes and screenshots, in this order, into the first recipe among them",
  body: z.object({ item_ids: z.array(z.string()).min(2).max(20) }),
  reply: RecipeReply,
}, ({ pocket, body }) => joinRecipes(pocket, body.item_ids));

recipes.add({
  route: "GET /recipes/:id",
  summary: "Get a recipe, with its ingredients scaled and converted",
  query: ScalingSchema,
  reply: RecipeReply.extend({ scaled: Scaled }),
}, ({ pocket, params, query }) => {
  const entry = getRecipe(pocket, params.id);
  return { ...entry, scaled: scaleRecipe(entry, query) };
});

recipes.add(
  { route: "PATCH /recipes/:id", summary: "Change a recipe", body: RecipeEditSchema, reply: RecipeReply },
  ({ pocket, params, body }) => editRecipe(pocket, params.id, body),
);

recipes.add({
  route: "POST /recipes/:id/separate",
  summary: "Turn a joined recipe back into its pieces",
  reply: listOf(RecipeReply),
}, ({ pocket, params }) => ({
  items: separateRecipe(pocket, params.id).map((id) => getRecipe(pocket, id)),
  next_cursor: null,
}));

recipes.add({
  route: "GET /recipes/:id/json-ld",
  summary: "Get a recipe as schema.org JSON-LD",
  reply: z.record(z.string(), z.unknown()),
}, ({ pocket, params }) => {
  const entry = getRecipe(pocket, params.id);
  return recipeJsonLd(entry, entry.recipe);
});
