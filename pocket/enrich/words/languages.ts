import { wordSet } from "../../../extractors/word_set.ts";

/** Each language's commonest grammar words, without accents. */
export const GRAMMAR_WORDS: Record<string, ReadonlySet<string>> = {
  en: wordSet(`the of and to a in is that it for was on are as with his they at be this have from or by but not what we
    when your can there an which their if will about how you i my has been would were he she its our than`),
  it: wordSet(`di e il la che a per un in una non del le si con da della i al lo gli dei nel sono piu ma come alla anche
    delle ha questo nella se ci mi ho dell sul ad dal degli essere questa perche cosa ai alle molto tra quando stato`),
  es: wordSet(`de la que el en y a los del se las por un para con no una su al es lo como mas pero sus le ya este porque
    esta entre cuando muy sin sobre tambien hay donde fue son`),
  fr: wordSet(
    `de la le et les des en un du une que est pour qui dans a par plus pas au sur ne se ce il sont avec ou mais
    nous vous cette aux elle je ont etre qu`,
  ),
  de: wordSet(`der die und in den von zu das mit sich des auf fur ist im dem nicht ein eine als auch es an werden aus er
    hat dass sie nach wird bei einer um sind noch wie ich oder`),
  pt: wordSet(
    `de a o que e do da em um para com nao uma os no se na por mais as dos como mas ao ele das seu sua ou quando
    muito nos ja tambem pelo pela isso foi sao voce`,
  ),
  nl: wordSet(
    `de van het een en in is dat op te zijn voor met die niet aan er ook als dan maar om bij nog uit naar wordt
    heeft worden deze ik je hij kan`,
  ),
  pl: wordSet(
    `w i sie na nie z do to ze a o jak ale po co jest tak za od przez dla czy oraz jego tylko juz ktory jednak`,
  ),
  id: wordSet(
    `yang dan di dengan untuk dari ini itu dalam tidak akan pada juga ke karena ada bisa atau adalah kita oleh`,
  ),
};

/** Scripts that tell their language. Kana come before Han, which Japanese also uses. */
export const SCRIPTS: [language: string, letters: RegExp, share: number][] = [
  ["ja", /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 0.1],
  ["ko", /\p{sc=Hangul}/gu, 0.25],
  ["zh", /\p{sc=Han}/gu, 0.25],
  ["uk", /[іїєґ]/giu, 0.02],
  ["ru", /[ыэ]/giu, 0.005],
  ["el", /\p{sc=Greek}/gu, 0.5],
  ["he", /\p{sc=Hebrew}/gu, 0.5],
  ["fa", /[پچژگ]/gu, 0.01],
  ["ar", /\p{sc=Arabic}/gu, 0.5],
  ["th", /\p{sc=Thai}/gu, 0.5],
];
