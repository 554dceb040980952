import type { RecipeFinding } from "../../model/finding.ts";
import type { Screen } from "../screen.ts";
import { isFact, servingsIn, totalMinutesIn } from "./line/facts.ts";
import { findList, isShoppingList, readsAsCooking } from "./list/find_list.ts";
import { isImplausible } from "./list/plausibility.ts";
import type { Entry } from "./list/runs.ts";
import { sectionsOf } from "./list/sections.ts";
import { REASONS } from "./reasons.ts";
import { readRows } from "./rows/read_rows.ts";
import { bottom, median, type Row } from "./rows/row.ts";
import { findSteps } from "./steps.ts";
import { titleOf } from "./title.ts";

const WEAK_ROW = 0.6;
/** The share of the engine's own confidence that a finding keeps. */
const CERTAINTY = { headed: 0.95, unheaded: 0.85, review: 0.6 };

/** The recipe on a screen or in a caption. `forced` says that the user vouches for there being one. */
export function extractRecipe(screen: Screen, { forced }: { forced: boolean }): RecipeFinding | null {
  const { rows, page } = readRows(screen);
  const sections = sectionsOf(rows);
  const list = findList(sections, page, forced);
  if (!list || (!forced && isShoppingList(rows, list))) return null;

  const { entries, heading } = list;
  const above = rows.slice(0, rows.indexOf(heading ?? entries[0].row.rows[0]));
  const title = titleOf(above, median(entries.map(({ row }) => row.size)), page);
  const steps = findSteps(sections, new Set(entries.flatMap(({ row }) => row.rows)), page);
  const servings = firstFact(rows, servingsIn);
  const minutes = firstFact(rows, totalMinutesIn);
  const vouched = forced || heading !== null || steps.length > 0 || servings !== null;
  if (!forced && !readsAsCooking(list, vouched, title)) return null;

  const misread = entries.filter(({ row, ingredient }) =>
    !page.typed && (row.doubtful || isImplausible(ingredient, row.text))
  );
  const reason = misread.length ? REASONS.amount : otherDoubt(entries, screen, { vouched, hasSteps: steps.length > 0 });
  const legibility = entries.reduce((sum, { row }) => sum + row.confidence, 0) / entries.length;
  const certainty = CERTAINTY[reason ? "review" : heading ? "headed" : "unheaded"];
  return {
    title,
    source_account: screen.account,
    servings,
    ingredients: entries.map((entry) =>
      misread.includes(entry) ? { ...entry.ingredient, doubtful: true } : entry.ingredient
    ),
    steps,
    ...minutes !== null && { total_minutes: minutes },
    confidence: Math.round(100 * legibility * certainty) / 100,
    needs_review: reason !== null,
    ...reason && { reason },
    boxes: [...new Set(entries.map(({ row }) => row.box))],
  };
}

/** A row that only states the fact is believed before a sentence that mentions it. */
function firstFact(rows: Row[], read: (text: string) => number | null): number | null {
  const stating = rows.filter(({ text }) => read(text) !== null);
  const row = stating.find(({ text }) => isFact(text)) ?? stating[0];
  return row ? read(row.text) : null;
}

function otherDoubt(
  entries: Entry[],
  screen: Screen,
  evidence: { vouched: boolean; hasSteps: boolean },
): string | null {
  const hardToRead = (row: Row): boolean =>
    !screen.typed && (row.confidence < WEAK_ROW || bottom(row) >= screen.height);
  if (entries.some(({ row, uncertain }) => uncertain || hardToRead(row))) return REASONS.ingredient;
  if (!entries.some(({ measured }) => measured) && !evidence.hasSteps) return REASONS.noAmounts;
  return evidence.vouched ? null : REASONS.unlabelled;
}
