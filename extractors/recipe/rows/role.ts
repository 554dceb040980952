import { parseIngredient } from "../ingredient.ts";
import { isFact } from "../line/facts.ts";
import { headingOf } from "../line/headings.ts";
import { namesFood } from "../words/foods.ts";
import { CALLS_TO_ACTION, CONTROLS } from "../words/headings.ts";
import { isCookingVerb } from "../words/verbs.ts";
import { anyOf, fold, wordsOf } from "../words/vocabulary.ts";
import type { Row } from "./row.ts";

/**
 * What a row looks like on its own. `measured`: an ingredient with an amount. `food`: one without.
 * `words`: a short phrase that only its neighbours can explain. `aside`: a button, a fact or a stray mark.
 */
export type Role = "measured" | "food" | "words" | "heading" | "aside" | "instruction" | "prose";

const CONTROL = new RegExp(`^(?:${anyOf(CONTROLS)}\\W{0,3}){1,4}$|^(?:[\\d/.]{1,3} ?x ?){1,4}$`, "u");
export const CALL_TO_ACTION = new RegExp(`(?<!\\p{L})${anyOf(CALLS_TO_ACTION)}`, "iu");
const TAG_OR_ADDRESS = /^(?:[#@]\S|https?:|www\.)/i;
const A_WORD = /\p{L}{3}|\d ?\p{Script=Latin}{2}|^t[eè](?!\p{L})/iu;
const STEP_NUMBER = /^(?:(?:step|passo|fase) ?\d{1,2}\W{0,3}|\d{1,2} (?=\p{Lu}))/iu;
const SEQUENCE_WORD = /^(?:then|first|next|now|finally|just|simply|gently|poi|infine|quindi|ora),? /;
const SETTING = /^(?:to make the|in an?|in una?|once|when|while|meanwhile|after|nel frattempo|dopo) /;
const SENTENCE_END = /(?<!q\.b|\b(?:gr?|ml|oz|lbs?|tsp|tbsp|etc|ecc))[.!?]$/i;
const OBJECT_WORDS = new Set(wordsOf("the a an all everything in it them for at until il lo la le i gli l tutto per"));
const CHATTER = new Set(wordsOf(`
  my me we you your this these that is am are was were it its so have has had will love ate got ho sono questa questo mia
  mio che vi ti si hai`));
const NOT_COUNTED_FOOD = /^(?:days?|weeks?|hours?|years?|months?|giorni|settimane|anni|mesi|ore|degrees|gradi|repl)/i;
const NUMBER_FIRST = /^\d/;
const MOST_WORDS_IN_A_NAME = 10;

export function withoutStepNumber(text: string): string {
  return text.replace(STEP_NUMBER, "");
}

/** "Roast the peppers" is an instruction; "roast peppers" is not. */
function isInstruction(text: string): boolean {
  const sentence = fold(withoutStepNumber(text)).replace(SEQUENCE_WORD, "");
  if (SETTING.test(sentence)) return true;
  const words = wordsOf(sentence.split(/[,(]/)[0]);
  if (!sentence.startsWith(words[0]) || !isCookingVerb(words[0])) return false;
  return OBJECT_WORDS.has(words[1]) || words.length > 4 || SENTENCE_END.test(text) ||
    (!namesFood(text) && words.length > 1);
}

export function roleOf({ text }: Pick<Row, "text">): Role {
  if (headingOf(text)) return "heading";
  if (!A_WORD.test(text) || CONTROL.test(fold(text))) return "aside";
  if (TAG_OR_ADDRESS.test(text) || text.search(CALL_TO_ACTION) === 0) return "prose";
  const ingredient = parseIngredient(text);
  const hasUnit = ingredient?.quantity && ingredient.unit;
  const opensWithNumber = NUMBER_FIRST.test(text);
  if (isInstruction(text) && !(hasUnit && opensWithNumber)) return "instruction";
  if (!ingredient) return isFact(text) || text.length < 30 ? "aside" : "prose";
  const words = wordsOf(ingredient.name);
  const chatty = words.some((word) => CHATTER.has(word));
  if (hasUnit && (!chatty || opensWithNumber)) return "measured";
  if (chatty || words.length > MOST_WORDS_IN_A_NAME || text.endsWith("!") || text.endsWith("?")) return "prose";
  if (ingredient.quantity !== null && NOT_COUNTED_FOOD.test(ingredient.name)) return "aside";
  if (namesFood(ingredient.name)) return ingredient.quantity !== null || ingredient.unit ? "measured" : "food";
  return SENTENCE_END.test(text) && words.length > 2 ? "prose" : "words";
}
