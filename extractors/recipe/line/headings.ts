import { COMPONENTS, INGREDIENT_HEADINGS, OTHER_HEADINGS, STEP_HEADINGS } from "../words/headings.ts";
import { anyOf, fold } from "../words/vocabulary.ts";

export type Heading = "ingredients" | "steps" | "other" | "group";

/** What may follow a heading's words: a count, servings, a tin's size, or a tab beside it. */
const QUALIFIER = String.raw`(?:[^\p{L}]*$|\W{0,3}(?:\(|\d|(?:for|per|x|serves|makes|needed|required)\b)[^:]*:?$)`;
const ANY_TAB = anyOf([...INGREDIENT_HEADINGS, ...STEP_HEADINGS, ...OTHER_HEADINGS]);
const INGREDIENTS = new RegExp(
  `^(?:${ANY_TAB}\\W{1,3}){0,3}${anyOf(INGREDIENT_HEADINGS)}(?:\\W{1,3}${ANY_TAB}){0,3}${QUALIFIER}`,
  "u",
);
const STEPS = new RegExp(
  `^${anyOf(STEP_HEADINGS)}(?:[^\\p{L}]*$| \\(.*\\):?$)|^(?:how to make|come (?:preparare|fare)) `,
  "u",
);
const OTHER = new RegExp(`^${anyOf(OTHER_HEADINGS)}(?:[^\\p{L}]*$|:| \\(| per )`, "u");
const GROUP = new RegExp(
  `^(?:(?:the )?${anyOf(COMPONENTS)}:?$|(?:for|per) \\p{L}[^:,]{1,40}:?$|\\p{L}[^:\\d]{1,40}:$)`,
  "u",
);
const NUMBERED_STEP = /^(?:step|passo|fase) ?\d{1,2}(?: ?(?:of|di|\/) ?\d{1,2})?\W*$/;
const APOSTROPHE = /[’`]/g;
/** In most typefaces a capital I is a small l. */
const MISREAD_INITIAL = /^l(?=n[gs]|stru)/;

/** The kind of heading that a tidied line is, if it is one. */
export function headingOf(text: string): Heading | null {
  const folded = fold(text).replace(APOSTROPHE, "'").replace(MISREAD_INITIAL, "i");
  if (INGREDIENTS.test(folded)) return "ingredients";
  if (STEPS.test(folded) || NUMBERED_STEP.test(folded)) return "steps";
  if (OTHER.test(folded)) return "other";
  return GROUP.test(folded) ? "group" : null;
}
