/** Why a recipe goes to review, gravest first. These sentences are translated, so they hold nothing that varies. */
export const REASONS = {
  amount: "An amount may have been misread. Check it against the picture.",
  ingredient: "A line may not be an ingredient, or may be incomplete.",
  twoRecipes: "These ingredients may belong to more than one recipe.",
  noAmounts: "These ingredients have no amounts, so this may not be a recipe.",
  unlabelled: "This looks like a list of ingredients, but nothing says that it is a recipe.",
} as const;
