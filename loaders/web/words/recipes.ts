const heading = (words: string): RegExp =>
  new RegExp(`^(?:${words})(?: ?\\(.{0,40}\\)| (?:for|per|pour|für|para|voor) .{1,30})? ?[:：]?$`, "i");

export const INGREDIENTS_HEADING = heading(
  "(?:the |gli |les )?ingr[eé]di[eë]n(?:ts|ti|tes|ten|ser|te)|zutaten|składniki|what you(?:.ll)? need|you(?:.ll| will) need|" +
    "ингредиенты|υλικά|hozzávalók|suroviny|ainekset|malzemeler|材料|食材|재료",
);

export const STEPS_HEADING = heading(
  "instructions?|directions?|(?:the )?method|steps|pr[eé]paration|how to make(?: it)?|preparazione|procedimento|zubereitung|" +
    "preparaci[oó]n|elaboraci[oó]n|modo de preparo|bereiding(?:swijze)?|gör så här|przygotowanie|作り方|做法",
);

/** Headings that end a list of ingredients or of steps. */
export const OTHER_HEADING = heading("notes?|tips?|nutrition(?: facts| information)?|equipment|comments|consigli");

export const SERVINGS =
  /\b(?:serves|servings|yields?|porzioni|portions|dosi per):? ?(\d{1,3})\b|\b(\d{1,3}) (?:servings|people|person(?:e|nes|en|as)|porzioni|portionen)\b/i;

/** How most lines of a recipe start or end, and no line of a shampoo's label does. */
export const AMOUNT = /^[\d¼-¾⅐-⅞]|\d ?(?:k?g|[mcd]?l|oz|cups?|tb?sp|個|本|克)(?![a-z])|\bq\.? ?b\b|大さじ|小さじ/i;
