import type { RecipeFinding } from "../../model/finding.ts";
import type { Screen } from "../screen.ts";
import { readAmount } from "./line/amount.ts";
import { isFact, servingsIn, totalMinutesIn } from "./line/facts.ts";
import { findList, isCatalogue, isShoppingList, readsAsCooking } from "./list/find_list.ts";
import { isImplausible, withLitresRestored } from "./list/plausibility.ts";
import { holdsTwoRecipes, sectionsOf } from "./list/sections.ts";
import { REASONS } from "./reasons.ts";
import { readRows } from "./rows/read_rows.ts";
import { bottom, median, type Row } from "./rows/row.ts";
import { findSteps } from "./steps.ts";
import { titleOf } from "./title.ts";

const WEAK_ROW = 0.6;
const WEAK_ROW_AT_EDGE = 0.95;
/** The share of the engine's own confidence that a finding keeps. */
const CERTAINTY = { headed: 0.95, unheaded: 0.85, review: 0.6 };

/** The recipe on a screen or in a caption. `forced` says that the user vouches for there being one. */
export function extractRecipe(screen: Screen, { forced }: { forced: boolean }): RecipeFinding | null {
  const { rows, page } = readRows(screen);
  const sections = sectionsOf(rows);
  const list = findList(sections, page, forced);
  if (!list) return null;

  const { entries, heading } = list;
  const above = rows.slice(0, rows.indexOf(heading ?? entries[0].row.rows[0]));
  const title = titleOf(above, median(entries.map(({ row }) => row.size)), page);
  const listed = new Set(entries.flatMap(({ row }) => row.rows));
  const steps = findSteps(sections, listed, page);
  const servings = firstFact(rows, servingsIn);
  const minutes = firstFact(rows, totalMinutesIn);
  const vouched = forced || heading !== null || steps.length > 0 || servings !== null;
  const isSomethingElse = isShoppingList(rows, list, vouched) || isCatalogue(rows, list) ||
    !readsAsCooking(list, vouched, title);
  if (isSomethingElse && !forced) return null;

  const misread = entries.filter(({ row, ingredient }) =>
    ingredient.doubtful || (!page.typed && (row.doubtful || isImplausible(ingredient, row.text)))
  );
  const doubts = {
    amount: misread.length > 0,
    ingredient: entries.some(({ row, uncertain }) => uncertain || isHardToRead(row, screen)) ||
      skipsAnAmount(rows, listed),
    twoRecipes: holdsTwoRecipes(sections, listed),
    noAmounts: !entries.some(({ measured }) => measured) && !steps.length,
    unlabelled: !vouched,
  };
  const reason = Object.entries(REASONS).find(([doubt]) => doubts[doubt as keyof typeof REASONS])?.[1] ?? null;
  const legibility = entries.reduce((sum, { row }) => sum + row.confidence, 0) / entries.length;
  const certainty = CERTAINTY[reason ? "review" : heading ? "headed" : "unheaded"];
  return {
    title,
    source_account: screen.account,
    servings,
    ingredients: entries.map((entry) =>
      misread.includes(entry) ? { ...withLitresRestored(entry.ingredient), doubtful: true } : entry.ingredient
    ),
    steps,
    ...minutes !== null && { total_minutes: minutes },
    confidence: Math.round(100 * legibility * certainty) / 100,
    needs_review: reason !== null,
    ...reason && { reason },
    boxes: [...new Set(entries.map(({ row }) => row.box))],
  };
}

/** The steps on a screen that has no ingredients, as when a recipe goes on from another screenshot. */
export function extractSteps(screen: Screen): string[] {
  const { rows, page } = readRows(screen);
  return findSteps(sectionsOf(rows), new Set(), page);
}

/** A row that only states the fact is believed before a sentence that mentions it. */
function firstFact(rows: Row[], read: (text: string) => number | null): number | null {
  const stating = rows.filter(({ text }) => read(text) !== null);
  const row = stating.find(({ text }) => isFact(text)) ?? stating[0];
  return row ? read(row.text) : null;
}

/** A row on the bottom edge may be cut, so it must have been read all the more surely. */
function isHardToRead(row: Row, { typed, height }: Screen): boolean {
  return !typed && row.confidence < (bottom(row) >= height ? WEAK_ROW_AT_EDGE : WEAK_ROW);
}

/** An amount inside the list that found no name means that an ingredient is missing or has lost its amount. */
function skipsAnAmount(rows: Row[], listed: ReadonlySet<Row>): boolean {
  const span = rows.slice(rows.findIndex((row) => listed.has(row)), rows.findLastIndex((row) => listed.has(row)));
  return span.some((row) => {
    const amount = listed.has(row) || isFact(row.text) ? null : readAmount(row.text);
    return Boolean(amount?.quantity && (amount.unit || !amount.rest));
  });
}
