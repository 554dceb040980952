import type { Clue, Scene } from "../clue.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, isAllCapitals, isEveryday, isJapanese, looksLikeTitle } from "../wording.ts";
import { endsInViewingVerb } from "./mentions.ts";

const DOUBLE_QUOTED = /["“«「『]([^"“”«»「」『』]{2,120})["”»」』]/gu;
/** An apostrophe inside a word is not a quotation mark. */
const SINGLE_QUOTED = /(?<![\p{L}\p{N}])['‘](\S.{1,120}?)['’](?![\p{L}\p{N}])/gu;
const ITS_DETAILS = /^ (?:\((?:19|20)\d\d\)|(?:season|stagione) \d{1,2}\b|\d(?:nd|rd|th) season)/i;
const SPOKEN = /[.?]$/;
const SONG_BEFORE = /\b(?:song|opening|ending|theme|sigla|canzone|OP|ED)\b[^.!?]{0,12}$/i;

/** Titles in quotation marks. What a character says is quoted too, but seldom with a title's capitals. */
export function quoted({ passages, topic }: Scene): Clue[] {
  return passages.flatMap((passage) =>
    [DOUBLE_QUOTED, SINGLE_QUOTED].flatMap((pattern) => [...passage.text.matchAll(pattern)]).flatMap(
      (found): Clue[] => {
        const words = found[1].trim();
        const before = passage.text.slice(Math.max(0, found.index - 60), found.index);
        const details = ITS_DETAILS.exec(passage.text.slice(found.index + found[0].length))?.[0] ?? "";
        const watched = endsInViewingVerb(before);
        if (
          !couldBeTitle(words) || SONG_BEFORE.test(before) || (isEveryday(words) && !watched && !looksLikeTitle(words))
        ) {
          return [];
        }
        if (topic === "other" && !watched) return [];
        const named = looksLikeTitle(words) && !SPOKEN.test(words) && !isJapanese(words) && !isAllCapitals(words);
        const sure = watched ? isAboutAnime(topic) || looksLikeTitle(words) : isAboutAnime(topic) && named;
        return [{ text: words + details, passage, sure }];
      },
    )
  );
}
