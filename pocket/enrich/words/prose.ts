import { wordSet } from "../../../extractors/word_set.ts";

/** A full stop after one of these does not end the sentence. */
export const ABBREVIATIONS = wordSet(`
mr mrs ms dr prof st sen rep gov gen lt col sgt capt rev jr sr vs no fig approx jan feb aug sept oct nov dec mt ft
sig dott ing avv on art pag es
`);

/** A sentence that starts with one of these leans on the one before it. */
export const LEANING_OPENERS = wordSet(`
he she it they his her their its these those that such but and or so also however then yet still instead meanwhile
therefore thus plus because which otherwise here there another besides moreover furthermore additionally finally
lui lei loro esso essa cio ma pero quindi inoltre invece infatti poi tuttavia anche dunque infine ecco
`);

/** What a site says about itself and not about its subject. */
// deno-fmt-ignore
export const HOUSEKEEPING_PHRASES = [
  "use cookies", "uses cookies", "cookie policy", "privacy policy", "newsletter", "subscribe", "sign up", "log in",
  "click here", "read more", "all rights reserved", "affiliate", "earn a commission", "follow us", "follow me",
  "link in bio", "getty images", "photo by", "enable javascript", "your browser", "terms of service", "contact us",
  "originally published", "originally appeared", "iscriviti", "clicca qui", "leggi anche", "riproduzione riservata",
  "diritti riservati", "seguici", "seguimi", "utilizza cookie", "utilizza i cookie", "©", "http://", "https://",
];
