import type { Line } from "../../model/reading.ts";
import { rowTop, type Style } from "./renderings.ts";

const FAMILIES = [
  "Roboto",
  "Inter",
  "Open Sans",
  "Lato",
  "Liberation Sans",
  "Noto Sans",
  "Montserrat",
  "Poppins",
  "Nunito",
  "Merriweather",
  "Liberation Serif",
  "Noto Serif",
  "DejaVu Sans",
  "Roboto Condensed",
  "Liberation Mono",
];
const WEIGHTS = ["", "", "", " Bold", " Italic"];
const SIZES = [17, 21, 28, 36, 42, 50];
const THEMES = [["#111", "#fff"], ["#f5f5f5", "#000"], ["#666", "#faf6ee"], ["#fff", "#b5476b"], ["#aab", "#22252b"], [
  "#fff",
  "picture",
]];
const QUALITIES = [undefined, 90, 75, 50];
const FRACTIONS = ["½", "½", "¼", "¾", "⅓", "⅔", "⅛", "1½", "1 ½", "2¼", "1 ¾", "2 ⅓"];
const NUMBERS = [
  "1",
  "1",
  "2",
  "3",
  "4",
  "7",
  "8",
  "10",
  "11",
  "12",
  "100",
  "250",
  "1.5",
  "0,5",
  "2.25",
  "1/2",
  "1 1/2",
  "3/4",
  "2-3",
];
const FOODS = [
  "cup sugar",
  "tsp salt",
  "lemon",
  "l di latte",
  "large onions",
  "oz butter",
  "g farina 00",
  "cups 2% milk",
];
const ACCENTED = ["Tiramisù", "caffè", "ragù", "metà", "purè", "così", "però", "purée", "baccalà", "perché"];
const PLAIN = ["tiramisu", "latte", "pasta", "spinaci", "riso", "biscotti"];
const AMOUNT = /\d+(?:[.,/-]\d+)*%?|[¼-¾⅐-⅞%]/g;

export interface Page {
  style: Style;
  rows: string[];
}

/** Ingredient lists in many fonts, sizes, themes and JPEG qualities. The same seed gives the same pages. */
export function amountPages(count: number, seed: number): Page[] {
  const pick = <Choice>(choices: Choice[]): Choice => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  };
  const row = (amount: string): string => {
    const food = pick(FOODS);
    const plain = `${amount} ${food}`;
    return pick([
      plain,
      plain,
      plain,
      `• ${plain}`,
      `- ${plain}`,
      `${amount}\t${food}`,
      `Brown sugar\t${amount}`,
      `Add ${plain}`,
    ]);
  };
  return Array.from({ length: count }, (_, index) => {
    const [ink, paper] = pick(THEMES);
    const font = FAMILIES[index % FAMILIES.length] + pick(WEIGHTS);
    const rows = [FRACTIONS, NUMBERS].flatMap((amounts) => Array.from({ length: 6 }, () => row(pick(amounts))));
    rows.push(`${pick(ACCENTED)} con ${pick(PLAIN)} e ${pick(ACCENTED)}`);
    return { style: { font, size: pick(SIZES), ink, paper, quality: pick(QUALITIES) }, rows };
  });
}

export interface Verdict {
  truth: string;
  read: string;
  kind: "fraction" | "number" | "accents";
  right: boolean;
  flagged: boolean;
}

/** A row is right when it has the same numbers in the same order, or for the last row the same letters. */
export function judge({ rows, style: { size } }: Page, lines: Line[]): Verdict[] {
  return rows.map((truth, index) => {
    const middle = rowTop(index, size) + 0.4 * size;
    const words = lines.filter(({ box }) => Math.abs(box.y + box.height / 2 - middle) < 0.8 * size)
      .flatMap((line) => line.words ?? []).sort((a, b) => a.box.x - b.box.x);
    const read = words.map(({ text }) => text).join(" ");
    const kind = index === rows.length - 1
      ? "accents"
      : FRACTIONS.some((one) => truth.includes(one))
      ? "fraction"
      : "number";
    const gist = (text: string): string =>
      kind === "accents" ? text.toLowerCase().replaceAll(" ", "") : String(text.replaceAll(",", ".").match(AMOUNT));
    return { truth, read, kind, right: gist(read) === gist(truth), flagged: words.some((word) => word.doubtful) };
  });
}
