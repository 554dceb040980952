import type { Screen } from "../screen.ts";
import { isListAppFacts } from "./facts.ts";
import { isRomaji } from "./wording.ts";

/**
 * What a screen is about, which decides how much a clue is worth.
 * `list_app`: a tracker or catalogue. `anime`: it speaks of anime or manga. `viewing`: of watching something.
 */
export type Topic = "list_app" | "anime" | "viewing" | "other";

/** These count inside handles and hashtags too. */
const ANIME_STEM =
  /(?<!un|magn)anime(?!nt|\.?js)|manga(?!n[eoi])|manhwa|manhua|otaku|crunchyroll|anilist|isekai|waifu|アニメ|漫画/i;
const ANIME_WORD = /\b(?:weebs?|amv|shou?nen|shou?jo|seinen|ghibli|ufotable|madhouse|kyoani|cloverworks|hidive)\b/i;
/** A name followed by its Japanese spelling in brackets. */
const NAME_AND_KANA = /\p{sc=Latin}[!?]? ?[(（]\p{sc=Han}{0,8}[\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** In Italian "anime" is also "souls", which is feminine where the loanword is masculine. */
const SOULS = /\b(?:le|delle|alle|nelle|dalle|queste|quelle) anime\b|\banime (?:gemelle|perse|sante|buone)\b/gi;
const LIST_APP_WORDING =
  /^(?:plan(?:ning)? to (?:watch|read)|mean score|add to list|(?:my )?(?:anime|manga) list|top (?:anime|manga|airing)|(?:currently |top )?airing|seasonal(?: anime)?|this season|(?:winter|spring|summer|fall) 20\d\d(?: anime)?|continue watching|simulcasts?|la mia lista|continua a guardare)(?: \(\d+\))?$/i;
const LIST_APP_TAB =
  /^(?:anime|manga|watching|reading|completed|planning|dropped|on.hold|library|browse|discover)\b.{0,6}$/i;
const CREDITS_TAB = /^(?:characters|staff|relations)$/i;
const VIEWING =
  /\b(?:(?:re)?watch(?:ed|ing|list)?|binge[ds]?|episod(?:es?|io?)|eps?|(?:ch\.?|chapter|capitolo) ?\d{1,4}|season \d|stagione|puntat[ae]|guard(?:at[oi]|ando|are|a)|vist[oi]|vedere|finished|finito|name (?:please|pls)|(?:name|nome|sauce) ?\?|top \d{1,2})(?!\w)/i;

export function topicOf({ all, typed }: Screen, forced: boolean): Topic {
  const texts = all.map(({ text }) => text);
  const count = (test: (text: string) => boolean): number => texts.filter(test).length;
  const anime = forced ||
    texts.some((text) => ANIME_STEM.test(text.replace(SOULS, "")) || ANIME_WORD.test(text) || NAME_AND_KANA.test(text));
  const facts = count(isListAppFacts);
  const wording = count((text) => LIST_APP_WORDING.test(text));
  const tabs = count((text) => LIST_APP_TAB.test(text));
  const isListApp = facts > 0 || count((text) => CREDITS_TAB.test(text)) > 1 && texts.includes("Characters") ||
    (anime ? wording + tabs >= 2 : wording > 0 && wording + tabs >= 3);
  if (isListApp) return typed ? "anime" : "list_app";
  if (anime || (!typed && count(isRomaji) > 0)) return "anime";
  return wording > 0 || tabs > 1 || texts.some((text) => VIEWING.test(text)) ? "viewing" : "other";
}

export function isAboutAnime(topic: Topic): boolean {
  return topic === "anime" || topic === "list_app";
}
