import { z } from "zod";

// The parts of stored JSON that pages and the index rely on. Other keys pass through, so that later fields survive.

const texts = z.array(z.string());
const box = z.looseObject({ x: z.number(), y: z.number(), width: z.number(), height: z.number() });
const boxed = z.array(z.looseObject({ text: z.string(), box }));
const name = z.string().nullish();

export const ReadingShape = z.looseObject({ width: z.number(), height: z.number(), lines: boxed, codes: boxed });

export const MediaShape = z.looseObject({
  anilist_id: z.int(),
  english: name,
  romaji: name,
  native: name,
  synonyms: texts,
  studios: texts,
  genres: texts,
  prequel_ids: z.array(z.int()),
  sequel_ids: z.array(z.int()),
});

export const RecipeShape = z.looseObject({
  title: name,
  ingredients: z.array(z.looseObject({ raw: z.string(), name: z.string() })),
  steps: texts,
});

export const PartShape = z.looseObject({ recipe_id: name, recipe: RecipeShape });

export const FindingShape = z.looseObject({ confidence: z.number(), boxes: z.array(box) }).and(z.union([
  z.looseObject({ raw_text: z.string(), resolved_url: name }),
  z.looseObject({ raw_title: z.string() }),
  RecipeShape,
]));

export const ListRowShape = z.looseObject({ title: z.string(), watch: z.looseObject({}) });
