import { z } from "zod";
import { CorrectionSchema } from "./correction.ts";
import type { Recipe } from "./finding.ts";
import type { ItemSummary } from "./item.ts";

export const UNIT_SYSTEMS = ["original", "metric", "us"] as const;
export type UnitSystem = typeof UNIT_SYSTEMS[number];

/** How amounts are to be shown. */
export interface Measuring {
  factor: number;
  units: UnitSystem;
  /** Decides between a decimal point and a decimal comma. */
  language?: string;
}

export const Multiple = z.coerce.number<string | number>().min(0.01).max(1000);

export const ScalingSchema = z.object({
  servings: Multiple.optional().describe("How many to serve. The recipe must state its own servings."),
  factor: Multiple.optional().describe("What to multiply by, where `servings` is not given."),
  units: z.enum(UNIT_SYSTEMS).default("original"),
});
export type Scaling = z.output<typeof ScalingSchema>;

export const RecipeEditSchema = CorrectionSchema.pick({ title: true, servings: true, ingredients: true, steps: true })
  .extend({
    total_minutes: z.union([z.literal("").transform(() => null), z.null(), z.coerce.number().int().min(1).max(1e6)])
      .optional(),
  });
export type RecipeEdit = z.output<typeof RecipeEditSchema>;

export const ScaledLineSchema = z.object({
  text: z.string().describe("The line with its amounts scaled and converted."),
  original: z.string(),
  group: z.string().optional(),
  check: z.enum(["misread", "unscaled"]).optional().describe(
    "`misread`: the source was hard to read. `unscaled`: a number of unclear meaning was left as written.",
  ),
});
export type ScaledLine = z.output<typeof ScaledLineSchema>;

export interface ScaledRecipe {
  factor: number;
  servings: number | null;
  units: UnitSystem;
  lines: ScaledLine[];
}

export const PurchaseSchema = z.object({
  name: z.string(),
  amount: z.string().describe("Amounts that cannot be added are joined by `+`. Empty if none is stated."),
  check: z.boolean().describe("One of its lines should be checked."),
  lines: z.array(z.object({ recipe: z.string(), text: z.string() })).describe("What was added up."),
});
export type Purchase = z.output<typeof PurchaseSchema>;

export interface CookbookEntry extends ItemSummary {
  recipe: Recipe;
  /** The ingredients that are not at hand, when recipes are found by ingredient. */
  missing?: string[];
}

/** One of the pieces that a recipe was joined from, as it was before. */
export interface RecipePart {
  /** Null for a screenshot that had made no recipe of its own. */
  recipe_id: string | null;
  source_id: string | null;
  recipe: Recipe;
  by_person: boolean;
}

export interface LikelyJoin {
  first: CookbookEntry;
  second: CookbookEntry;
  reason: "overlap" | "title" | "account";
}
