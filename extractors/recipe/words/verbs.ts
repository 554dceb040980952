import { wordsOf } from "./vocabulary.ts";

const ENGLISH = `
  add allow arrange assemble bake beat blend blitz boil bring broil chill chop combine cook cool cover crack cut dice
  dissolve divide drain drizzle flip fold freeze fry garnish grate grease grill heat knead layer leave let line marinate
  mash melt microwave mix peel place pour preheat prepare press put reduce refrigerate remove rinse roast roll rub saute
  scatter sear season serve set shake shape sift simmer slice soak spoon spread sprinkle steam stir strain take throw top
  toss transfer wash whip whisk`;

/** Stems, which take the endings of the imperative and the infinitive. */
const ITALIAN = `
  aggiung amalgam ammoll arrostisc boll cond condisc copr cosparg cuoc decor dispon divid frigg frull grattugi guarn
  guarnisc imburr impast incorpor inforn inzupp lasci lav lavor less mantec mescol mett mont pel port prend prepar
  preriscald pul pulisc riscald rosol sal sbatt sbucci scald schiacci sciogl scol serv setacci sform sfum soffrigg
  spalm spolver stend tagli tost trasfer trasferisc trit un unisc vers`;

const ENGLISH_VERBS = new Set(wordsOf(ENGLISH));
const ITALIAN_STEMS = new Set(wordsOf(ITALIAN));
const ITALIAN_ENDINGS = ["a", "i", "are", "ere", "ire", "ate", "ete", "ite", "iamo"];
const ITALIAN_PRONOUN = /l[aeio]$/;
/** These read as a verb's form but are nouns or articles. */
const LOOKALIKES = new Set(
  wordsOf("una uni sali pela porti lavori tagliate tritate lessi lessa lessate tostate salate"),
);

export function isCookingVerb(word: string): boolean {
  if (ENGLISH_VERBS.has(word)) return true;
  if (LOOKALIKES.has(word)) return false;
  return [word, word.replace(ITALIAN_PRONOUN, "")].some((form) =>
    ITALIAN_ENDINGS.some((ending) => form.endsWith(ending) && ITALIAN_STEMS.has(form.slice(0, -ending.length)))
  );
}
