import type { Clue, Scene } from "../clue.ts";
import { hintsIn, isFactLine } from "../facts.ts";
import type { Passage } from "../passages.ts";
import { leadingTitle } from "../phrases.ts";
import { isAboutAnime, type Topic } from "../topic.ts";
import { couldBeTitle, isEveryday, isNumberTitle, isTitleCased, lettersOf, looksLikeTitle } from "../wording.ts";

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
/** The usual answer under a clip, which seldom says "anime". */
const ANSWERS = /^(?:@\S+ )?(?:the name is|il nome è) /i;
/** "This anime is…" leads to an opinion as often as to a name. */
const DESCRIBES = /^(?:anime|manga) (?:is|è):? $/i;
const ENDS_IN_POINTER = /[^\p{L}\s'’]\s*$/u;
const JOINED_ON = /^(?:and|e) /;
const SOMEONES = /\b(?:my|his|her|your|mio|suo|tuo) $/i;
const NEXT_FIELD =
  / (?:[|·•] )?(?:genres?|gener[ei]|episod\w+|eps?|studio|year|anno|rating|voto|song|character) ?:.*$/i;
const YEAR_FIELD = /^(?:year|anno|released?|uscita) ?: ?(\d{4})$/i;
const FIELDS_BELOW = 4;

/** Titles that are introduced as such. */
export function labelled({ passages, topic }: Scene): Clue[] {
  return passages.flatMap((passage, at) => {
    const below = passages.slice(at + 1, at + 1 + FIELDS_BELOW);
    const labels = labelsIn(passage.text, topic);
    return labels.flatMap((label, index): Clue[] => {
      const rest = passage.text.slice(label.index + label[0].length, labels[index + 1]?.index).trim();
      const source = rest ? passage : below[0];
      const value = leadingTitle((rest || (source?.text ?? "")).replace(NEXT_FIELD, ""));
      const isName = couldBeTitle(value) && (!isEveryday(value) || (isTitleCased(value) && !DESCRIBES.test(label[0])));
      if (!isName && !(isNumberTitle(value) && topic !== "list_app")) return [];
      const sure = isSure(label, value, topic) && (rest !== "" || looksLikeTitle(value));
      const isManga = (kindOf(label) ?? "anime") !== "anime";
      const hints = { ...fieldHints(below), ...isManga && { type: "MANGA" as const } };
      return severalIn(value).map((text) => ({ text, passage: source, sure, hints }));
    });
  });
}

function labelsIn(text: string, topic: Topic): RegExpExecArray[] {
  const explicit = [...text.matchAll(NAMES_ANIME)];
  if (explicit.length > 0) return explicit;
  if (topic === "other" && !ANSWERS.test(text)) return [];
  return [...text.matchAll(NAMES_SOMETHING)].filter((label) => !SOMEONES.test(wordsBefore(label)));
}

function isSure(label: RegExpExecArray, value: string, topic: Topic): boolean {
  const saysAnime = kindOf(label) !== undefined;
  if (looksLikeTitle(value)) return saysAnime || isAboutAnime(topic) || ANSWERS.test(label.input);
  // In the middle of a sentence a colon may lead to anything: "I love this anime: great fights".
  if (ENDS_IN_POINTER.test(label[0])) return saysAnime && lettersOf(wordsBefore(label)).length <= 1;
  return (saysAnime || isAboutAnime(topic)) && !DESCRIBES.test(label[0]);
}

function kindOf({ groups }: RegExpExecArray): string | undefined {
  return (groups?.kind ?? groups?.after)?.toLowerCase();
}

function wordsBefore({ input, index }: RegExpExecArray): string {
  return input.slice(Math.max(0, index - 40), index);
}

/** One comma may belong to a title. Two make a list. */
function severalIn(value: string): string[] {
  const parts = value.split(", ");
  return parts.length > 2 && parts.every((part) => looksLikeTitle(part) && !JOINED_ON.test(part)) ? parts : [value];
}

/** From the fields under a label, up to the next title. */
function fieldHints(below: Passage[]): Clue["hints"] {
  const end = below.findIndex(({ text }) => text.search(NAMES_ANIME) >= 0 || text.search(NAMES_SOMETHING) >= 0);
  const fields = below.slice(0, end < 0 ? undefined : end).map(({ text }) => text);
  return hintsIn(
    fields.flatMap((text) => YEAR_FIELD.exec(text)?.[1] ?? (text.includes(":") && isFactLine(text) ? text : [])),
  );
}
