import { readAmount } from "../line/amount.ts";
import { isUnfinished, opensAsRemark } from "../line/name.ts";
import { findUnit } from "../units.ts";
import { SIZES } from "../words/descriptors.ts";
import { COMPONENTS } from "../words/headings.ts";
import { fold } from "../words/vocabulary.ts";
import { roleOf } from "./role.ts";
import { gapBetween, inOneColumn, joined, right, type Row, sideBySide } from "./row.ts";

// Apps and tables set an amount apart from its name: beside it, below it or above it.

const FIELD_LABEL = /\b(?:quantity|qty|amount|measure|quantit[aà]|dose)(?!\p{L}) ?:? ?|\bunit ?: ?/giu;
const UNREAD_FRACTION = /^\d?%\S?$/;
const ANY_AMOUNT = /^(?:q\.? ?b\.?|quanto basta|to taste|as needed|a piacere)$/i;
const BARE_NUMBER = /^\d{1,2}$/;
const STARTS_WITH_NUMBER = /^[\d%]/;
const WEAK_CELL = 0.65;
const FARTHEST_STACKED = 1.3;

function isAmountCell({ text }: Row): boolean {
  const rest = readAmount(text)?.rest;
  return rest === "" || SIZES.includes(fold(rest ?? "")) || findUnit(text) !== undefined ||
    UNREAD_FRACTION.test(text) ||
    ANY_AMOUNT.test(text);
}

function lacksAmount(row: Row): boolean {
  const role = roleOf(row);
  return !isAmountCell(row) && !isUnfinished(row.text) &&
    (role === "food" || (role === "words" && !STARTS_WITH_NUMBER.test(row.text)));
}

function withAmount(name: Row, amount: Row): Row {
  const row = ANY_AMOUNT.test(amount.text) ? joined(name, amount, ", ") : joined(amount, name);
  const amountFirst = sideBySide(name, amount) ? amount.box.x < name.box.x : amount.box.y < name.box.y;
  return { ...row, raw: (amountFirst ? joined(amount, name) : joined(name, amount)).raw, marked: true };
}

/** Joins the cells "2", "⅔" and "tbsp" into one amount. */
function joinPieces(rows: Row[]): Row[] {
  const kept = new Map(rows.map((row) => [row, row]));
  for (const first of rows.filter(isAmountCell).toSorted((a, b) => a.box.x - b.box.x)) {
    const following = rows.filter((row) => sideBySide(first, row) && row.box.x > first.box.x);
    for (const next of following.toSorted((a, b) => a.box.x - b.box.x)) {
      const cell = kept.get(first);
      if (!cell || readAmount(cell.text)?.unit || !isAmountCell(next) || !isAmountCell(joined(cell, next))) break;
      kept.set(first, joined(cell, next));
      kept.delete(next);
    }
  }
  return [...kept.values()];
}

/** A faint lone digit with no other amount above or below it is a picture that was read as text. */
function isIcon(cell: Row, cells: Row[]): boolean {
  return cell.text.length <= 2 && cell.confidence < WEAK_CELL &&
    !cells.some((other) => other !== cell && inOneColumn(cell, other));
}

/** "1 2 3" along a row counts pages or steps. */
function isPager(cell: Row, cells: Row[]): boolean {
  if (!BARE_NUMBER.test(cell.text)) return false;
  const along = cells.filter((other) => other === cell || sideBySide(cell, other)).toSorted((a, b) =>
    a.box.x - b.box.x
  );
  return along.length > 2 && along.every(({ text }, index) => Number(text) === Number(along[0].text) + index);
}

function nameBeside(cell: Row, names: Row[], cells: Row[]): Row | undefined {
  const beside = names.filter((name) => sideBySide(cell, name));
  const before = beside.filter((name) => name.box.x < cell.box.x).toSorted((a, b) => right(b) - right(a))[0];
  const after = beside.filter((name) => name.box.x > cell.box.x).toSorted((a, b) => a.box.x - b.box.x)[0];
  if (!before || !after) return before ?? after;
  // Between two names, in a table of several columns, the row's first cell shows which way they pair.
  return cells.some((other) => sideBySide(cell, other) && other.box.x < before.box.x) ? after : before;
}

function nearestStacked(cell: Row, names: Row[], side: "above" | "below"): { name: Row; gap: number } | undefined {
  return names.filter((name) => inOneColumn(cell, name) || Math.abs(name.box.x - cell.box.x) < 6 * cell.box.height)
    .map((name) => ({ name, gap: side === "above" ? gapBetween(name, cell) : gapBetween(cell, name) }))
    .filter(({ gap }) => gap > -0.5 && gap < FARTHEST_STACKED)
    .toSorted((a, b) => a.gap - b.gap || Math.abs(a.name.box.x - cell.box.x) - Math.abs(b.name.box.x - cell.box.x))[0];
}

/** One list stacks all its amounts the same way, so the side is chosen once, by which leaves them closer to a name. */
function stackedPairs(cells: Row[], names: Row[]): [name: Row, cell: Row][] {
  const [above, below] = (["above", "below"] as const).map((side) =>
    cells.map((cell) => ({ cell, ...nearestStacked(cell, names, side) }))
  );
  const distance = (pairs: typeof above): number => pairs.reduce((sum, { gap }) => sum + (gap ?? FARTHEST_STACKED), 0);
  return (distance(above) <= distance(below) ? above : below).flatMap(({ name, cell }) =>
    name && (!BARE_NUMBER.test(cell.text) || roleOf(name) === "food") ? [[name, cell]] : []
  );
}

function isRemarkCell({ text }: Row): boolean {
  return COMPONENTS.includes(fold(text)) || (opensAsRemark(text) && roleOf({ text }) === "words");
}

/** The rows with each amount, and each remark in a column of its own, joined to its name. */
export function joinAmountCells(all: Row[]): Row[] {
  const unlabelled = all.map((row) => ({ ...row, text: row.text.replace(FIELD_LABEL, "").trim() }));
  const rows = joinPieces(unlabelled.filter((row) => row.text));
  const amounts = rows.filter(isAmountCell);
  const cells = amounts.filter((cell) => !isIcon(cell, amounts) && !isPager(cell, amounts));
  const names = new Set(rows.filter((row) => lacksAmount(row) && !isRemarkCell(row)));
  const result = new Map(rows.filter((row) => !amounts.includes(row) || cells.includes(row)).map((row) => [row, row]));
  const pair = (name: Row, cell: Row): void => {
    if (!names.delete(name)) return;
    result.set(name, withAmount(name, cell));
    result.delete(cell);
  };

  for (const cell of cells) {
    const name = nameBeside(cell, [...names], cells);
    if (name) pair(name, cell);
  }
  const alone = cells.filter((cell) => result.has(cell));
  for (const [name, cell] of stackedPairs(alone, [...names])) pair(name, cell);
  for (const remark of rows.filter((row) => result.has(row) && isRemarkCell(row))) {
    const name = rows.find((row) => result.has(row) && sideBySide(row, remark) && row.box.x < remark.box.x);
    if (!name || !lacksAmount(name)) continue;
    result.set(name, { ...joined(result.get(name) ?? name, remark, ", "), marked: true });
    result.delete(remark);
  }
  return [...result.values()];
}
