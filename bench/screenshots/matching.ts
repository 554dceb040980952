// When a finding counts as the labelled one. None of this is shared with the product, which must not mark its own work.
import { distance } from "fastest-levenshtein";
import type { Ingredient } from "../../model/finding.ts";
import type { LabelledIngredient } from "./labels.ts";

const NOT_ALPHANUMERIC = /[^\p{L}\p{N}]/gu;
const ACCENTS = /\p{M}/gu;
const SPACES = /\s+/g;
const BRACKETED = /\([^)]*\)/g;
const NUMBER = /(?<![a-z])\d+/gi;
const SCHEME = /^https?:\/\//;
const FINAL_SLASH = /\/$/;
const PLURAL = /e?s$/;

// deno-fmt-ignore
const SAME_UNITS = [
  ["g", "gr", "gram", "grammi"], ["kg", "kilogram"], ["ml", "milliliter", "millilitre"], ["l", "liter", "litre", "litro", "litri"],
  ["tbsp", "tblsp", "tbs", "tablespoon", "cucchiaio", "cucchiai"], ["tsp", "teaspoon", "cucchiaino", "cucchiaini"],
  ["lb", "pound"], ["oz", "ounce"], ["cup", "tazza", "tazze"], ["tazzina", "tazzine"], ["pinch", "pizzico"],
  ["clove", "spicchio", "spicchi"], ["", "unit", "piece", "pc"],
];

function unaccented(text: string): string {
  return text.normalize("NFD").replace(ACCENTS, "").toLowerCase();
}

function letters(text: string): string {
  return unaccented(text).replace(NOT_ALPHANUMERIC, "");
}

function similarity(a: string, b: string): number {
  const [x, y] = [letters(a), letters(b)];
  return 1 - distance(x, y) / Math.max(x.length, y.length, 1);
}

/** Letter case and the kind of white space aside, the phrase must be there exactly. */
export function holdsPhrase(text: string, phrase: string): boolean {
  const plain = (value: string): string => value.normalize("NFC").toLowerCase().replace(SPACES, " ");
  return plain(text).includes(plain(phrase));
}

/** Exact but for a final slash, and for letter case on GitHub, which ignores it. */
export function sameLink(found: string, label: string): boolean {
  const standard = (link: string): string => {
    const url = URL.parse(SCHEME.test(link) ? link : `https://${link}`);
    const href = (url?.href ?? link).replace(FINAL_SLASH, "");
    return url?.hostname === "github.com" ? href.toLowerCase() : href;
  };
  return standard(found) === standard(label);
}

/** An item to ignore may be cut off, so a link that shares its start counts too. */
export function isIgnoredLink(found: string, ignored: string): boolean {
  const [link, item] = [found, ignored].map((text) => text.toLowerCase().replace(SCHEME, "").replace(FINAL_SLASH, ""));
  return [item, `github.com/${item}`].some((whole) => link === whole || (link.includes("/") && whole.startsWith(link)));
}

/** Nearly the same letters and the very same numbers, so that another season is another title. */
export function sameTitle(found: string, label: string): boolean {
  const numbers = (title: string): string => title.match(NUMBER)?.join() ?? "";
  return letters(found) === letters(label) || (similarity(found, label) >= 0.9 && numbers(found) === numbers(label));
}

/** A remark in brackets may have gone to the notes. */
export function sameName({ name, notes }: Ingredient, label: string): boolean {
  return [name, `${name} ${notes ?? ""}`].some((found) =>
    similarity(found, label) >= 0.85 || similarity(found, label.replace(BRACKETED, "")) >= 0.85
  );
}

/** Not every range is labelled with its upper end, so that end is checked only where it is given. */
export function sameAmount(found: Ingredient, label: LabelledIngredient): boolean {
  const near = (a: number | null, b: number | null): boolean =>
    a === null || b === null ? a === b : Math.abs(a - b) < 0.005;
  return near(found.quantity, label.quantity) &&
    (!label.quantity_max || near(found.quantity_max, label.quantity_max)) &&
    unitOf(found.unit) === unitOf(label.unit);
}

function unitOf(unit: string | null): string {
  const word = letters(unit ?? "");
  const forms = [word, word.slice(0, -1) + (word.endsWith("s") ? "" : word.slice(-1)), word.replace(PLURAL, "")];
  return SAME_UNITS.find((names) => forms.some((form) => names.includes(form)))?.[0] ?? forms[2];
}
