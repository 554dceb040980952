import { statesEnergy } from "../line/facts.ts";
import { roleOf } from "../rows/role.ts";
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
const BUTTON = /^(?:add|aggiungi|view|open|create|go) /;

/** The ingredients under their headings, or failing that, wherever several amounts stand together. */
export function findList(sections: Section[], page: Page, forced: boolean): List | null {
  const under = (kind: Section["kind"], headed: boolean): List | null => {
    const chosen = sections.filter((section) => section.kind === kind);
    const entries = chosen.flatMap(({ rows }) => entriesIn(joinWrapped(rows, page), headed));
    return entries.length ? { entries, heading: kind === "ingredients" ? chosen[0].heading : null } : null;
  };
  return under("ingredients", true) ?? under("intro", false) ?? under("steps", false) ??
    (forced ? under("intro", true) : null);
}

/** A diary or a menu gives calories for dish after dish. */
export function countsCalories(rows: Row[], { heading }: List): boolean {
  return !heading && rows.filter(({ text }) => statesEnergy(text)).length >= 3;
}

/** Recipe screens have shopping buttons too, so only a title above the list counts, and under a heading only the first. */
export function isShoppingList(rows: Row[], { entries, heading }: List): boolean {
  const above = rows.slice(0, rows.indexOf(entries[0].row.rows[0])).filter((row) => roleOf(row) !== "measured");
  return (heading ? above.slice(0, 1) : above).map(({ text }) => fold(text))
    .some((text) => SHOPPING.test(text) && !BUTTON.test(text));
}

/** A list with no heading must be mostly food, and either be vouched for or read like cooking rather than shopping. */
export function readsAsCooking({ entries, heading }: List, vouched: boolean, title: string | null): boolean {
  const foods = entries.filter(({ ingredient }) => namesFood(ingredient.name)).length;
  const measures = entries.map(({ ingredient }) => findUnit(ingredient.unit)).filter((unit) => unit?.size);
  if (heading) return foods > 0 || measures.length > 1;
  if (foods < 2 || foods < 0.6 * entries.length) return false;
  const spoons = measures.some((unit) => unit?.system === "spoon" || unit?.name === "cup");
  return vouched || spoons || (entries.length >= 3 && (namesDish(title ?? "") || measures.length >= 3));
}
