import type { Clue, Scene } from "../clue.ts";
import { isAboutAnime } from "../topic.ts";
import { isInterfaceWord } from "../wording.ts";
import { EVERYDAY_WORDS, TAG_WORDS } from "../words/speech.ts";

const HASHTAG = /#([\p{L}\p{N}_]{3,60})/gu;
const WORD_BOUNDARY = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{2})(?=\d)|_/gu;
const FAN_SUFFIX = /(?<=.{4})(?:edits?|amv|anime|manga|fanart|cosplay|memes?)$/i;
const SHORTEST_PART = 3;

/** Hashtags that may spell a title: "#mobpsycho100", "#VinlandSagaEdit". */
export function tagged({ passages, topic }: Scene): Clue[] {
  if (!isAboutAnime(topic)) return [];
  return passages.flatMap((passage) =>
    [...passage.text.matchAll(HASHTAG)]
      .map(([, tag]) => tag.replace(FAN_SUFFIX, ""))
      .filter((tag) => !isGeneric(tag.toLowerCase().replace(/[\d_]/g, "")))
      .map((tag) => ({ text: tag.replace(WORD_BOUNDARY, " ").trim(), passage, sure: false }))
  );
}

/** "#animerecommendations" is two of the words that every such post is tagged with. */
function isGeneric(tag: string): boolean {
  const isStock = (word: string): boolean => TAG_WORDS.has(word) || isInterfaceWord(word);
  if (tag === "" || tag.startsWith("anime") || isStock(tag) || EVERYDAY_WORDS.has(tag)) return true;
  return [...tag].some((_, at) => at >= SHORTEST_PART && isStock(tag.slice(0, at)) && isStock(tag.slice(at)));
}
