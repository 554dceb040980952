const UNIT = String.raw`(?:g|gr|kg|ml|cups?|tsp|tbsp|oz|lbs?|teaspoons?|tablespoons?|cucchia\p{L}+)(?!\p{L})`;

type Repair = [pattern: RegExp, replacement: string | ((match: string) => string)];

/** Slips with only one sensible reading. */
const CERTAIN: Repair[] = [
  // An emoji or a tick box in front of the amount, read as a letter.
  [
    /^(?:[^\p{Script=Latin}\d\s%(#@$€£"“]{1,2} ?|[oO0DQ] (?=\p{Lu}\p{Ll})|[b-fhjkmo-wyzB-FHJKM-RT-WYZ0] (?=[\d%]))(?=\S)/u,
    "",
  ],
  [new RegExp(String.raw`(?<!\p{L})\d[\d.oO]{1,6}(?= ?${UNIT})`, "giu"), (number) => number.replace(/o/gi, "0")],
  [/(?<=\d ?)m[I1|](?![\p{L}\d])/gu, "ml"],
  [/(?<=\d ?)[I|]b(?=s?\b)|(?<=\d )1b(?=s?\b)/g, "lb"],
  [/(?<=\d ?)0z\b/g, "oz"],
  [/(?<=\d )[I|](?= |$)/g, "l"],
  [/\b[qg9]\.b\b/g, "q.b"],
];

/** Slips whose likeliest reading is worth offering, but only for review. */
const LIKELY: Repair[] = [
  [/(?<=\d)\p{Script=Han}/gu, ""],
  [/(?<=\d{2}(?: \d\/\d)? )9(?= \p{L}|$)/gu, "g"],
  [/(?<=(?:^| )[1-9](?:[.,]\d)? )1(?= di |$)/g, "l"],
  [new RegExp(String.raw`(?<=^| )[Il](?= ?${UNIT}| ?/\d)(?<!\d [Il])`, "gu"), "1"],
  [/^[Il](?= \p{Ll}{3,}(?: \p{L}+)?$)/gu, "1"],
  [/(?<=\d ?)di(?= di )/g, "dl"],
  [/(?<=^| )[VY](?=[2348](?: |$))/g, "1/"],
  // The cups could not be read, but their weight stands in brackets.
  [
    new RegExp(String.raw`(?<=^| )(?:\d ?)?%\S? ${UNIT} \(\d+ ?(?:g|ml)\)`, "giu"),
    (both) => both.split("(")[1].slice(0, -1),
  ],
  // A fraction that could not be read. Dropping it leaves the unit and the name in their places.
  [new RegExp(String.raw`(?<=^| )(?:\d?%\S?|[^\p{L}\p{N}\s)]{1,2}\d?(?<=[%?*]\d?)) (?=${UNIT})`, "giu"), ""],
  [/^%\S? | %\S?$/g, ""],
];

function applied(text: string, repairs: Repair[]): string {
  return repairs.reduce(
    (result, [pattern, fix]) => result.replace(pattern, (match) => typeof fix === "string" ? fix : fix(match)),
    text,
  );
}

/** Undoes what OCR commonly does to amounts. `guessed` says that a person should check the result. */
export function repairMisreadings(read: string): { text: string; guessed: boolean } {
  const certain = applied(read, CERTAIN);
  const text = applied(certain, LIKELY);
  return { text, guessed: text !== certain };
}
