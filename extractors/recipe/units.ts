import { entries } from "./words/vocabulary.ts";

export interface Unit {
  /** The canonical spelling. */
  name: string;
  dimension: "mass" | "volume" | "count";
  /** In grams for a mass and millilitres for a volume. Null for what is counted. */
  size: number | null;
  system: "metric" | "us" | "spoon" | null;
  /** Other ways to write it, in lower case. */
  spellings: readonly string[];
}

type Measure = [name: string, size: number, system: Unit["system"], spellings: string];

const MASSES: Measure[] = [
  ["mg", 0.001, "metric", "milligram, milligrams"],
  ["g", 1, "metric", "gr, gm, gms, grm, grs, gram, grams, gramme, grammes, grammo, grammi"],
  ["hg", 100, "metric", "etto, etti"],
  ["kg", 1000, "metric", "kgs, kilo, kilos, kilogram, kilograms, chilo, chilogrammo, chilogrammi"],
  ["oz", 28.3495, "us", "ozs, ounce, ounces"],
  ["lb", 453.592, "us", "lbs, pound, pounds"],
];

// Cups, pints and fluid ounces are the American ones: a line does not say which country it means.
const VOLUMES: Measure[] = [
  ["ml", 1, "metric", "mls, cc, millilitre, millilitres, milliliter, milliliters, millilitro, millilitri"],
  ["cl", 10, "metric", "centilitre, centilitres, centilitri"],
  ["dl", 100, "metric", "decilitre, decilitres, decilitro, decilitri"],
  ["l", 1000, "metric", "lt, ltr, litre, litres, liter, liters, litro, litri"],
  ["tsp", 5, "spoon", "tsps, ts, tspn, teasp, teaspoon, teaspoons, teaspoonful, tea spoon, cucchiaino, cucchiaini"],
  ["dessertspoon", 10, "spoon", "dessertspoons, dessert spoon, dessert spoons, dsp"],
  [
    "tbsp",
    15,
    "spoon",
    `tbsps, tb, tbs, tbl, tbls, tblsp, tblspn, tablespoon, tablespoons, tablespoonful, table spoon, table spoons,
     cucchiaio, cucchiai`,
  ],
  ["fl oz", 29.5735, "us", "floz, fl. oz, fl.oz, fluid ounce, fluid ounces"],
  ["cup", 236.588, "us", "c, cups, cupful"],
  ["pint", 473.176, "us", "pt, pints"],
  ["quart", 946.353, "us", "qt, qts, quarts"],
  ["gallon", 3785.41, "us", "gal, gallons"],
];

/** Each entry is a singular, then its other spellings if adding an `s` does not give them. */
const COUNTED = entries(`
  bag, ball, bar, block, bottle, bowl, box/boxes, branch/branches, bulb, bunch/bunches, bundle, can, carton, clove,
  container, cube, dash/dashes, dollop, drizzle, drop, ear, envelope, glass/glasses, grind, handful, head, jar, knob,
  ladle, leaf/leaves, link, loaf/loaves, mug, pack, package/packages/pkg, packet/packets/pkt, part, pat,
  piece/pieces/pc/pcs, pinch/pinches/pizzico/pizzichi, pot, punnet, rasher, recipe, rib, sachet, scoop, sheet, shot,
  slab, slice, splash/splashes, spoon, spoonful, sprig, sprinkle, square, squeeze, stalk, stem, stick, strip, tin, tub,
  tube, unit, wedge, wine glass/wine glasses`);

/** Singular and plural. These have no English twin, so a line keeps the form that it was written in. */
const COUNTED_IN_ITALIAN = entries(`
  barattolo/barattoli, bicchiere/bicchieri, bicchierino/bicchierini, bottiglia/bottiglie, busta/buste, bustina/bustine,
  cespo/cespi, ciuffo/ciuffi, ciuffetto/ciuffetti, confezione/confezioni, costa/coste, cubetto/cubetti, fetta/fette,
  fettina/fettine, fiala/fiale, fialetta/fialette, filetto/filetti, filo/fili, foglia/foglie, foglio/fogli, fogliolina/foglioline,
  gambo/gambi, goccia/gocce, grappolo/grappoli, lattina/lattine, manciata/manciate, mazzetto/mazzetti, mazzo/mazzi,
  mestolo/mestoli, misurino/misurini, pacchetto/pacchetti, panetto/panetti, pezzetto/pezzetti, pezzo/pezzi/pz,
  presa/prese, pugno/pugni, rametto/rametti, rotolo/rotoli, scatola/scatole, scatoletta/scatolette, spicchio/spicchi,
  spolverata/spolverate, stecca/stecche, tazza/tazze, tazzina/tazzine, vasetto/vasetti`);

function measure(dimension: Unit["dimension"], [name, size, system, spellings]: Measure): Unit {
  return { name, dimension, size, system, spellings: entries(spellings) };
}

function counted(entry: string): Unit {
  const [name, ...others] = entry.split("/");
  return { name, dimension: "count", size: null, system: null, spellings: others.length ? others : [`${name}s`] };
}

const ITALIAN_UNITS = COUNTED_IN_ITALIAN.map(counted);

export const UNITS: readonly Unit[] = [
  ...MASSES.map((row) => measure("mass", row)),
  ...VOLUMES.map((row) => measure("volume", row)),
  ...COUNTED.map(counted),
  ...ITALIAN_UNITS,
];

const BY_SPELLING = new Map(UNITS.flatMap((unit) => [unit.name, ...unit.spellings].map((text) => [text, unit])));

/** The unit that a spelling stands for. It resolves every `unit` that `parseIngredient` gives. */
export function findUnit(spelling: string | null): Unit | undefined {
  return BY_SPELLING.get(spelling?.toLowerCase() ?? "");
}

/** How a unit is written in an ingredient. */
export function unitLabel(spelling: string): string {
  const unit = findUnit(spelling);
  return unit && !isItalian(unit) ? unit.name : spelling.toLowerCase();
}

export function isItalian(unit: Unit): boolean {
  return ITALIAN_UNITS.includes(unit);
}
