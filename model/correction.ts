import { z } from "zod";

const lines = z.union([z.array(z.string()), z.string().transform((text) => text.split(/\r?\n/))]);

/** What a person changes in a finding as they accept it. Each kind of finding reads its own fields. */
export const CorrectionSchema = z.object({
  url: z.string().optional().describe("A link's address."),
  anilist_id: z.coerce.number().int().positive().optional().describe("The AniList entry that a title is."),
  title: z.string().max(500).optional().describe("A recipe's title, or the name of an anime that has no entry."),
  servings: z.union([z.literal("").transform(() => null), z.null(), z.coerce.number().positive()]).optional(),
  ingredients: lines.optional().describe(
    "A recipe's ingredients, one a line. A line that ends in a colon is a heading.",
  ),
  steps: lines.optional(),
});

export type Correction = z.output<typeof CorrectionSchema>;
