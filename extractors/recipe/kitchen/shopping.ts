import type { Measuring, Purchase } from "../../../model/cookbook.ts";
import type { Ingredient } from "../../../model/finding.ts";
import { findUnit } from "../units.ts";
import { foodKey } from "./foods.ts";
import { readLine } from "./meanings.ts";
import { mayBeFluid, scaleLine } from "./scale.ts";
import { type Quantity, sizeOf } from "./spans.ts";
import { quantityText } from "./wording.ts";

export interface Need {
  recipe: string;
  ingredient: Ingredient;
  factor: number;
}

/** A quantity, with the size of each thing that it counts. */
type Share = Quantity & { size: string };
type Showing = Omit<Measuring, "factor">;

/** A cup of cooked rice is not a cup of rice to buy. */
const COOKED = /\bcooked\b/i;

function nameOf({ name, notes }: Ingredient): string {
  return COOKED.test(notes ?? "") ? `cooked ${name}` : name;
}

/** One entry for each food, in alphabetical order, with like amounts added. */
export function addUp(needs: Need[], showing: Showing): Purchase[] {
  const shares = new Map(needs.map((need) => [need, shareOf(need)]));
  const foods = Map.groupBy(needs, (need) => shares.get(need) === "whole" ? need : foodKey(nameOf(need.ingredient)));
  return [...foods.values()].map((group): Purchase => {
    const scaled = group.map(({ ingredient, factor }) => scaleLine(ingredient, { ...showing, factor }));
    const stated = group.flatMap((need) => {
      const share = shares.get(need);
      return typeof share === "object" ? [{ share, fluid: mayBeFluid(share, need.ingredient) }] : [];
    });
    const alike = Map.groupBy(stated, ({ share, fluid }) => fluid ? "fluid" : kindOf(share));
    const amounts = [...alike].map(([kind, all]) =>
      totalText(all.map(({ share }) => share), kind === "fluid" ? { ...showing, units: "original" } : showing)
    );
    return {
      name: shares.get(group[0]) === "whole" ? scaled[0].text : nameOf(group[0].ingredient),
      amount: amounts.join(" + "),
      check: scaled.some(({ check }) => check),
      lines: group.map(({ recipe }, at) => ({ recipe, text: scaled[at].text })),
    };
  }).sort((a, b) => a.name.localeCompare(b.name, showing.language));
}

/** `whole` is a line such as "2 eggs plus 1 yolk", which no single amount stands for. */
function shareOf({ ingredient, factor }: Need): Share | "whole" | undefined {
  const { spans } = readLine(ingredient);
  const main = spans.find(({ meaning }) => meaning === "main" || meaning === "pack");
  if (spans.some(({ meaning }) => meaning === "extra" || meaning === "unclear")) return "whole";
  if (!main) return spans.some(({ meaning }) => meaning === "same") ? "whole" : undefined;
  const sized = spans.find(({ meaning }) => meaning.startsWith("size"));
  const unit = main.unit ?? findUnit(ingredient.unit);
  const size = sized && !unit?.size ? sizeText(sized) : "";
  return { ...main, low: main.low * factor, high: main.high && main.high * factor, unit, size };
}

/** A pack's size stays in the unit on its label. */
function sizeText({ low, high, unit }: Quantity): string {
  return `${low}${high ? `–${high}` : ""} ${unit?.name}`;
}

function kindOf({ unit, qualifier, size }: Share): string {
  if (!unit?.size) return `${unit?.name} ${size}`;
  return qualifier || unit.name === "pint" ? qualifier + unit.name : unit.dimension;
}

/** The sum, in the largest unit among the shares, or in a metric one if there is any. */
function totalText(shares: Share[], showing: Showing): string {
  const lead = shares.find(({ unit }) => unit?.system === "metric") ??
    shares.reduce((best, share) => sizeOf(share.unit) > sizeOf(best.unit) ? share : best);
  const sum = (end: (share: Share) => number): number =>
    shares.reduce((total, share) => total + end(share) * sizeOf(share.unit), 0) / sizeOf(lead.unit);
  const high = shares.some((share) => share.high) ? sum((share) => share.high ?? share.low) : null;
  const total = quantityText({ ...lead, low: sum((share) => share.low), high }, { ...showing, factor: 1 });
  return lead.size ? `${total} × ${lead.size}` : total;
}
