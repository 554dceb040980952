import type { Clue, Scene } from "../clue.ts";
import { hintsIn, isFactLine } from "../facts.ts";
import type { Passage } from "../passages.ts";
import { leadingTitle } from "../phrases.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, isEveryday, isTitleCased, looksLikeTitle } from "../wording.ts";

const KIND = "anime|manga|manhwa|manhua";
const NAME = "name|title|nome|titolo";
const POINTER = String.raw`\s?(?:[:：=»>→➡]\ufe0f?|[-–—]{1,2}[ >])[-\s]*`;
const ARTICLE = "(?:dell['’] ?|del |of the |of this )";
const IS_CALLED = "(?:(?:is|['’]s) (?:called|named|titled)|si (?:chiama|intitola))";

/** "Anime: X", "Nome anime - X", "the anime name is X", "l'anime si chiama X". */
const NAMES_ANIME = new RegExp(
  `(?<![\\p{L}#@_.])(?:(?:${NAME}) ${ARTICLE}?(?<after>${KIND})(?:${POINTER}| (?:is|[èe]['’]?):? )|` +
    `(?<kind>${KIND})(?:['’]s)?(?: (?:${NAME})(?:${POINTER}| is:? )|${POINTER}| ?${IS_CALLED}:? ))`,
  "giu",
);
/** The same without saying of what: "Title: X", "the name is X", "it's called X". */
const NAMES_SOMETHING = new RegExp(
  `(?<![\\p{L}#@_.])(?:(?:${NAME}|sauce|source|fonte|series?|show|film|movie|watching)${POINTER}|` +
    `(?:${NAME}|sauce|${KIND}) (?:is|è):? |(?:it ?|this )?${IS_CALLED}:? |its called )`,
  "giu",
);
const SOMEONES = /\b(?:my|his|her|your|mio|suo|tuo) $/i;
const NEXT_FIELD =
  / (?:[|·•] )?(?:genres?|gener[ei]|episod\w+|eps?|studio|year|anno|rating|voto|song|character) ?:.*$/i;
const YEAR_FIELD = /^(?:year|anno|released?|uscita) ?: ?(\d{4})$/i;
const FIELDS_BELOW = 4;

/** Titles that are introduced as such. */
export function labelled({ passages, topic }: Scene): Clue[] {
  return passages.flatMap((passage, at) => {
    const below = passages.slice(at + 1, at + 1 + FIELDS_BELOW);
    const explicit = [...passage.text.matchAll(NAMES_ANIME)];
    const labels = explicit.length > 0 || topic === "other" ? explicit : [...passage.text.matchAll(NAMES_SOMETHING)];
    return labels.flatMap((label, index): Clue[] => {
      const before = passage.text.slice(0, label.index);
      const rest = passage.text.slice(label.index + label[0].length, labels[index + 1]?.index).trim();
      const source = rest ? passage : below[0];
      const text = leadingTitle((rest || (source?.text ?? "")).replace(NEXT_FIELD, ""));
      if (!couldBeTitle(text) || SOMEONES.test(before) || (isEveryday(text) && !isTitleCased(text))) return [];
      const kind = (label.groups?.kind ?? label.groups?.after)?.toLowerCase();
      // In the middle of a sentence a colon may lead to anything: "I love this anime: great fights".
      const opensLine = before.split(" ").filter((word) => /\p{L}/u.test(word)).length <= 1;
      const isPhrase = !/[:\-–—]\s*$/.test(label[0]) && !/^(?:anime|manga) (?:is|è)/i.test(label[0]);
      const sure = (kind !== undefined || isAboutAnime(topic)) &&
        (looksLikeTitle(text) || (rest !== "" && (isPhrase || (opensLine && kind !== undefined))));
      const hints = { ...fieldHints(below), ...kind && kind !== "anime" && { type: "MANGA" as const } };
      return [{ text, passage: source, sure, hints }];
    });
  });
}

/** From the fields under a label, up to the next title. */
function fieldHints(below: Passage[]): Clue["hints"] {
  const end = below.findIndex(({ text }) => text.search(NAMES_ANIME) >= 0 || text.search(NAMES_SOMETHING) >= 0);
  const fields = below.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  return hintsIn(
    fields.flatMap((text) => YEAR_FIELD.exec(text)?.[1] ?? (text.includes(":") && isFactLine(text) ? text : [])),
  );
}
