import { isNutrition, statesEnergyOrPrice } from "../line/facts.ts";
import type { Page, Row } from "../rows/row.ts";
import { findUnit } from "../units.ts";
import { namesDish, namesFood } from "../words/foods.ts";
import { SHOPPING_TITLES } from "../words/headings.ts";
import { anyOf, fold } from "../words/vocabulary.ts";
import { entriesIn, type Entry } from "./runs.ts";
import type { Section } from "./sections.ts";
import { joinWrapped } from "./wrapping.ts";

export interface List {
  entries: Entry[];
  /** The heading that it stands under, such as "Ingredients". */
  heading: Row | null;
}

const SHOPPING = new RegExp(
  `^(?:[\\p{L}'’]+ ){0,2}${anyOf(SHOPPING_TITLES)}(?:\\W*$| ?[:(–\\d-]| (?:for|per|di|del|della|this|settimanale)\\b)`,
  "u",
);
const BUTTON = /^(?:add to|aggiungi all?a?|view|open|create|go) /;

/** The ingredients under their headings, or failing that, wherever several amounts stand together. */
export function findList(sections: Section[], page: Page, forced: boolean): List | null {
  // What is read from a picture gets checked against it, so its names stay as they are shown there.
  const naming = page.typed ? "bare" : "shown";
  const under = (kind: Section["kind"], headed: boolean): List | null => {
    const chosen = sections.filter((section) => section.kind === kind);
    const entries = chosen.flatMap(({ rows }) => entriesIn(joinWrapped(rows, page), headed, naming));
    return entries.length ? { entries, heading: kind === "ingredients" ? chosen[0].heading : null } : null;
  };
  return under("ingredients", true) ?? under("intro", false) ?? under("steps", false) ??
    (forced ? under("intro", true) : null);
}

/** A diary, a menu or a shop gives calories or a price for one food after another; a label lists mostly nutrients. */
export function isCatalogue(rows: Row[], { entries, heading }: List): boolean {
  const count = (test: (text: string) => boolean): number => rows.filter(({ text }) => test(text)).length;
  const weighed = entries.every(({ ingredient }) => ingredient.unit?.endsWith("g"));
  return !heading && (count(statesEnergyOrPrice) >= 3 || (weighed && count(isNutrition) > entries.length));
}

/**
 * Recipe screens have shopping buttons and tabs too. So under a heading only the screen's first row counts, and where
 * steps or servings vouch for the list, only what stands above it.
 */
export function isShoppingList(rows: Row[], { entries, heading }: List, vouched: boolean): boolean {
  const end = heading ? 1 : vouched ? rows.indexOf(entries[0].row.rows[0]) : rows.length;
  return rows.slice(0, end).map(({ text }) => fold(text)).some((text) => SHOPPING.test(text) && !BUTTON.test(text));
}

/** A list with no heading must be mostly food, and either be vouched for or read like cooking rather than shopping. */
export function readsAsCooking({ entries, heading }: List, vouched: boolean, title: string | null): boolean {
  const foods = entries.filter(({ ingredient }) => namesFood(ingredient.name)).length;
  const measures = entries.map(({ ingredient }) => findUnit(ingredient.unit)).filter((unit) => unit?.size);
  if (heading) return foods > 0 || measures.length > 1;
  if (foods < (measures.length ? 2 : 3) || foods < 0.6 * entries.length) return false;
  const spoons = measures.some((unit) => unit?.system === "spoon" || unit?.name === "cup");
  return vouched || spoons || (entries.length >= 3 && (namesDish(title ?? "") || measures.length >= 3));
}
