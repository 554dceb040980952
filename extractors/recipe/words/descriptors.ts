import { entries } from "./vocabulary.ts";

export const NUMBER_WORDS: Readonly<Record<string, number>> = Object.fromEntries(
  entries(`
    one=1, two=2, three=3, four=4, five=5, six=6, seven=7, eight=8, nine=9, ten=10, eleven=11, twelve=12, a dozen=12,
    half a dozen=6, half=0.5, half a=0.5, half an=0.5, a half=0.5, one half=0.5, one and a half=1.5, a quarter=0.25,
    un=1, uno=1, una=1, due=2, tre=3, quattro=4, cinque=5, sei=6, sette=7, otto=8, nove=9, dieci=10, dodici=12,
    un paio=2, mezzo=0.5, mezza=0.5, un quarto=0.25`).map((
    entry,
  ) => [entry.split("=")[0], Number(entry.split("=")[1])]),
);

/** Words before an amount that only blur it. */
export const APPROXIMATIONS = entries(`
  about, approx., approx, approximately, around, roughly, up to, at least, circa, ca., optional:, facoltativo:`);

/** Words that stand where a number would. */
export const VAGUE_AMOUNTS = entries(`
  a few, few, several, some, a couple of, a couple, a little, a bit of, plenty of, a mixture of, a mix of, a selection of, lots of, qualche, alcune, alcuni,
  un po' di, un pò di, un po di, poco, poca, abbondante, q.b. di, q.b., qb`);

export const SIZES = entries(`
  small, medium, large, big, lg, md, sm, med, extra large, extra-large, very large, very small, medium-size,
  medium size, medium-sized, medium sized, medium-large, large-size, good-sized, good-size, jumbo`);

/** How full or how big a unit is. */
export const UNIT_QUALIFIERS = [
  ...SIZES,
  ...entries(`thin, thick, good, generous, heaped, heaping, level, scant, rounded, packed, tiny, bel, bella, piccolo,
    piccola, grosso, grossa`),
];

/** Italian puts these after the unit. */
export const UNIT_AFTERWORDS = entries(`raso, rasi, colmo, colmi, abbondante, abbondanti, scarso, scarsi, circa`);

/** What is done to an ingredient. Words that say what to buy ("ground", "dried", "smoked") are part of its name. */
export const PREPARATIONS = entries(`
  beaten, blanched, boiled, chargrilled, chilled, chopped, cleaned, cooked, cooled, cored, cracked, crumbled, crushed,
  cubed, cut, defrosted, deseeded, deveined, diced, drained, grated, halved, hulled, juiced, julienned, mashed, melted,
  minced, packed, peeled, picked, pitted, pureed, puréed, quartered, rinsed, scrubbed, seeded, shaved, shelled,
  shredded, sieved, sifted, sliced, slivered, smashed, snipped, soaked, softened, squeezed, steamed, stemmed, strained,
  thawed, toasted, torn, trimmed, unsifted, warmed, washed, whisked, zested, freshly ground, fresh-ground, fresh ground, rough-chopped, skinned, dissolved,
  freshly milled, room temperature, room-temperature`);

export const MANNERS = entries(`
  very, finely, coarsely, roughly, thinly, thickly, freshly, lightly, firmly, loosely, tightly, well`);

/** The part of a fruit or plant that a line may name before the amount, as in "juice of 2 limes". */
export const PARTS = entries(`
  juice, zest, rind, peel, leaves, seeds, stems, flesh, kernels, yolks, yolk, whites, succo, scorza, buccia, polpa,
  semi`);

/** Phrases that end the name and begin a remark, even with no comma before them. */
export const REMARK_OPENERS = entries(`
  to taste, to serve, to garnish, to decorate, to finish, to cover, to dust, to drizzle, to sprinkle, to coat, to glaze,
  to top, as needed, as required, as desired, if needed, if desired, if you, for, plus, such as, like, preferably,
  optional, or more, or less, or to taste, or as, at room temperature, divided, cut into, cut in, from, about, weighing,
  e.g., q.b., q.b, q. b., qb, quanto basta, a piacere, a temperatura ambiente, a temp., facoltativo, facoltativa,
  facoltativi, opzionale, oppure, circa, di circa, da grattugiare, da tritare, da macinare, a cubetti, a dadini, a pezzi,
  a pezzetti, a fette, a fettine, a rondelle, a listarelle, a scaglie, per il, per la, per lo, per le, per i, per gli,
  per decorare, per guarnire, per friggere, per spolverare, per spolverizzare, per ungere, per servire, per spennellare,
  per imburrare, per infarinare, per condire, per mantecare`);

export const ITALIAN_SIZES = entries(`medio, media, medi, medie, grande, grandi, piccolo, piccola, piccoli, piccole`);

/** Words that a phrase cannot end on, so that more must follow. */
export const CONNECTIVES = entries(`
  a, an, and, or, of, the, to, for, with, in, into, on, at, as, plus, from, about, each, per, than, if, di, e, o, ed, da,
  con, al, alla, del, della, il, la, lo, le, un, una, oppure, più, &, +`);

/** Units that English also puts after the name, with the foods that they follow: "2 garlic cloves". */
export const UNITS_AFTER_NAME = entries(`
  clove, cloves, stalk, stalks, stick, sticks, sprig, sprigs, bulb, bulbs, rib, ribs, slice, slices, rasher, rashers,
  head, heads`);

/** Names in which such a word belongs to the food. */
export const FOODS_ENDING_IN_A_UNIT = entries(`
  cinnamon stick, cinnamon sticks, whole clove, whole cloves, ground cloves, short ribs, spare ribs, back ribs,
  pork ribs, beef ribs, crab sticks, fish heads, bread sticks`);
