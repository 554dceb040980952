import { findUnit, unitLabel } from "../units.ts";
import { CONNECTIVES, FOODS_ENDING_IN_A_UNIT, PARTS, UNITS_AFTER_NAME } from "../words/descriptors.ts";
import { anyOf } from "../words/vocabulary.ts";
import { type Amount, readAmount } from "./amount.ts";
import { type Named, type Naming, readName, trimmed } from "./name.ts";

export type Parts = Omit<Amount, "rest"> & Named;

const NO_AMOUNT = { quantity: null, quantity_max: null, unit: null };
const PART_OF = new RegExp(
  `^(?:the |il |la )?((?:\\p{L}+ ){0,3}${anyOf(PARTS)}(?: \\p{L}+){0,3}?) (?:of|from|di) `,
  "iu",
);
const UNIT_AFTER_NAME = new RegExp(` (${anyOf(UNITS_AFTER_NAME)})$`, "iu");
const UNIT_IN_NAME = new RegExp(`${anyOf(FOODS_ENDING_IN_A_UNIT)}$`, "iu");
const AMOUNT_START =
  /(?<=[\s:(,–—=-]|\.\.|\p{L}{3})(?<![\d/.,]-|\d,)\d|(?<=[\s:])(?:[x×] ?\d|(?:gr?|kg|ml)\.? ?\d|mezz[oa]\b|un[oa]? |an? )/giu;
const CANNOT_PRECEDE_AMOUNT = new RegExp(
  `(?:^| )${anyOf([...CONNECTIVES, "tipo", "type", "no.", "n.", "size", "grade", "w"])}$`,
  "iu",
);
const FLOUR_GRADE = /^00?(?![.,]?\d)/;
const LEADER = /[\s:(,=.…–—-]{1,80}$/;
const OPEN_BRACKET = /\([^)]*$/;
const ONLY_A_REMARK = /^(?:$|[,;()]|circa)/i;
const UNPAIRED_BRACKET = /^\)/;
const LAST_SLASH = /[/|[]$/;
const ANOTHER_AMOUNT = /^[^()]*\) \d/;
const BARE_MEASURE = /[ :,–—-]((?:pinch|dash|handful|splash|pizzico))$/i;

/** The amount, name and notes of a tidied line, whichever of the first two comes first. */
export function readParts(text: string, naming: Naming): Parts {
  const part = PART_OF.exec(text);
  const counted = part && readAmount(text.slice(part[0].length));
  if (counted) return amountFirst({ ...counted, notes: [part[1], ...counted.notes] }, naming);
  const leading = readAmount(text);
  if (leading?.quantity) return amountFirst(leading, naming);
  return nameFirst(text, naming) ??
    (leading ? amountFirst(leading, naming) : { ...NO_AMOUNT, ...readName(text, naming) });
}

function amountFirst({ rest, ...amount }: Amount, naming: Naming): Parts {
  const { name, notes } = readName(rest, naming);
  const parts = { ...amount, name, notes: [...amount.notes, ...notes] };
  const last = amount.unit === null && !UNIT_IN_NAME.test(name) && UNIT_AFTER_NAME.exec(name);
  return last ? { ...parts, unit: unitLabel(last[1]), name: name.slice(0, last.index) } : parts;
}

function nameFirst(text: string, naming: Naming): Parts | null {
  for (const { index } of text.matchAll(AMOUNT_START)) {
    const head = text.slice(0, index).replace(LEADER, "");
    if (OPEN_BRACKET.test(head) || CANNOT_PRECEDE_AMOUNT.test(head) || FLOUR_GRADE.test(text.slice(index))) continue;
    const amount = findUnit(head)?.size ? null : readAmount(text.slice(index));
    if (!amount || !(amount.unit || ONLY_A_REMARK.test(amount.rest))) continue;
    // The real amount may still be to come: "Mele (700 g pulite) 930 g", "Arancia a cubetti 150 g".
    if (ANOTHER_AMOUNT.test(amount.rest) || (amount.quantity === null && amount.rest)) continue;
    const { name, notes } = readName(head, naming);
    const { rest, ...chosen } = metricFirst(amount, text.slice(index));
    return { ...chosen, name, notes: [...notes, ...chosen.notes, rest.replace(UNPAIRED_BRACKET, "")] };
  }
  const bare = BARE_MEASURE.exec(text);
  return bare && { ...NO_AMOUNT, unit: unitLabel(bare[1]), ...readName(text.slice(0, bare.index), naming) };
}

/** In "Flour 2 cups (250 g)" the weight is the exact amount, and the cups become a note. */
function metricFirst(amount: Amount, written: string): Amount {
  const system = findUnit(amount.unit)?.system;
  if (system !== "us" && system !== "spoon") return amount;
  for (const note of amount.notes) {
    const other = readAmount(note);
    if (!other?.quantity || other.rest || findUnit(other.unit)?.system !== "metric") continue;
    const first = trimmed(written.slice(0, written.lastIndexOf(note)).replace(LEADER, "").replace(LAST_SLASH, ""));
    return { ...other, notes: amount.notes.map((each) => each === note ? first : each), rest: amount.rest };
  }
  return amount;
}
