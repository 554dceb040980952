import type { Clue, Scene } from "../clue.ts";
import { type Passage, passageOf } from "../passages.ts";
import { capitalisedFrom, capitalisedIn, leadingTitle, type Phrase, startsSentence } from "../phrases.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, isEveryday, isInterface, isRomaji, lettersOf } from "../wording.ts";
import { AFTER_TITLE, CONNECTORS, EVERYDAY_WORDS } from "../words/speech.ts";

const VERB = [
  "(?:re)?watch(?:ed|ing)?|finish(?:ed|ing)?|start(?:ed|ing)|binge(?:d|ing|-watched)?|reading|completed|dropped",
  "recommend|plans to read|caught up (?:on|with)|(?:episodes?|chapters?) \\d{1,4}(?: ?- ?\\d{1,4})? of",
  "(?:ri)?guard(?:ato|ando|are|ate|a)|(?:ri)?visto|(?:ri)?vedere|finito|iniziato|cominciato|recuper(?:ato|are|ate)",
  "leggendo|letto|consiglio",
].join("|");
const AFTER_VERB = new RegExp(`(?<![\\p{L}#])(?:${VERB}) (?=\\S)`, "giu");
const ENDS_IN_VERB = new RegExp(`(?<![\\p{L}#])(?:${VERB}):? ?$`, "iu");
const REVIEW_HEADING = /^(?:review of|recensione di) (.{2,200}) (?:by|di) \S+$/i;
const HEADING_LINES = 3;
const EPISODE_OF = /^(?:episodes?|chapters?) \d/i;
const CLOSING_MARKS = /[,.!?]{1,20}$/;
const SEASON_OF = /\b(?:season (\d)|(second|third|fourth|final) season|(seconda|terza|quarta) stagione) (?:of|di) $/i;
const CONJUNCTION = / (?:and|or|e|o|is|with|vs|for|from) /;
const SUBJECT_OF = /^(?:is|was|has|had|deserves|hits|made|è|era|ha|merita|mi)$/;

export function endsInViewingVerb(text: string): boolean {
  return ENDS_IN_VERB.test(text);
}

/** What someone says they watch, read or review. */
export function watched({ passages, topic }: Scene): Clue[] {
  return passages.flatMap((passage): Clue[] => {
    // The review's first words may have been taken for more of its heading.
    const starts = passage.lines.slice(0, HEADING_LINES).map((_, at) => passageOf(passage.lines.slice(0, at + 1)).text);
    const reviewed = starts.map((text) => REVIEW_HEADING.exec(text)?.[1]).find(Boolean);
    if (reviewed) return [{ text: reviewed, passage, sure: true }];
    if (topic === "other") return [];
    return [...passage.text.matchAll(AFTER_VERB)].flatMap((verb): Clue[] => {
      const rest = passage.text.substr(verb.index + verb[0].length, 300);
      const words = rest.split(" ");
      const run = capitalisedFrom(words, 0);
      const text = leadingTitle(rest);
      if (EPISODE_OF.test(text)) return [];
      if (!couldBeTitle(text) || isEveryday(text) || /^["“«'‘]/.test(text)) return [];
      const sure = isAboutAnime(topic) && run?.text === text && !CONJUNCTION.test(text) && !/\p{Lu}{2}/u.test(verb[0]);
      if (sure) return [{ text, passage, sure }];
      // In lower case nothing shows where the title ends, except a word such as "and".
      const end = words.findIndex((word, at) => at > 0 && AFTER_TITLE.has(word));
      const shorter = end > 0 && !run ? [leadingTitle(words.slice(0, end).join(" "))] : [];
      return [text, ...shorter].filter((text) => !isEveryday(text)).map((text) => ({ text, passage, sure }));
    });
  });
}

/** Romanised Japanese is hardly ever anything but a title. */
export function romanised({ passages, topic }: Scene): Clue[] {
  return topic === "list_app" ? [] : passages.flatMap((passage) =>
    capitalisedIn(passage.text.split(" "))
      .filter(({ text }) => isRomaji(text) && !SEASON_OF.test(passage.text.split(text, 1)[0].slice(-30)))
      .map(({ text }) => ({ text: passage.text.startsWith(`${text} (`) ? passage.text : text, passage, sure: true }))
  );
}

/** Capitalised phrases inside sentences. A list app's sentences are synopses, full of names that are not titles. */
export function mentioned({ passages, topic }: Scene): Clue[] {
  return topic === "list_app" || topic === "other" ? [] : passages.flatMap((passage) => {
    const words = passage.text.split(" ");
    return capitalisedIn(words)
      .filter((phrase) => standsOut(phrase, words))
      .flatMap((phrase) => readingsOf(phrase, words, passage));
  });
}

/** A sentence's first word has a capital anyway, and "One Piece of advice" is no title. */
function standsOut({ start, end }: Phrase, words: string[]): boolean {
  if (words[end] === "of" && !/[,.!?]$/.test(words[end - 1])) return false;
  return end - start > 1 || !startsSentence(words, start) || SUBJECT_OF.test(words[end] ?? "");
}

/** The phrase, the same without a sentence's first word, and the titles that an "and" may have joined. */
function readingsOf({ text, start }: Phrase, words: string[], passage: Passage): Clue[] {
  const [first, ...others] = text.split(" ");
  if (lettersOf(first)[0] === "studio") return [];
  const opensWithTalk = startsSentence(words, start) && (EVERYDAY_WORDS.has(lettersOf(first)[0]) || isInterface(first));
  const inner = opensWithTalk && !CONNECTORS.has(others[0]) ? [others.join(" ")] : [];
  const season = SEASON_OF.exec(`${words.slice(Math.max(0, start - 3), start).join(" ")} `);
  const suffix = season ? ` ${season[0].replace(/ (?:of|di) $/i, "")}` : "";
  return [...new Set([text, ...inner, ...text.split(CONJUNCTION)])]
    .filter((reading) => couldBeTitle(reading) && !isEveryday(reading))
    .map((reading) => ({ text: suffix ? reading.replace(CLOSING_MARKS, "") + suffix : reading, passage, sure: false }));
}
