import type { TitleHints } from "../../model/anime.ts";
import { hintsIn, isFactLine } from "./facts.ts";
import { isInterface, isJapanese, isSequelMark, isTitleCased, looksLikeTitle } from "./wording.ts";

const LONGEST_TEXT = 400;
const DECORATION = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]+/gu;
const LEADING_NOISE = /^[^\p{L}\p{N}[]+/u;
const ELLIPSIS = / ?(?:\.{2,3}|…)$/;
const TRAILING_NOISE = /[\s.,;:·•|\-–—"“”«»」』*]{1,20}$/;
const QUOTED_WHOLE = /^["“«'‘「『](.+)["”»'’」』]$/;
const TRAILING_TAGS = / [#@]\p{L}.*$/u;
const WHERE_TO_WATCH = / (?:on|su) (?:netflix|crunchyroll|hulu|hidive|prime|amazon|disney|youtube)\b.*$/i;
const SCORE = / \(?\d{1,2}(?:[.,]\d)? ?\/ ?10\)?$/;
const EPISODE = /,? (?:[-–] )?(?:(?:ep|episode|episodio|ch|chapter|capitolo)\.? ?\d{1,4}|E\d{1,3})\b.*$/i;
const SEASON_AND_EPISODE = /\b(S\d{1,2})E\d{1,3}\b.*$/i;
const BRACKETED_END = / ?[([]([^()[\]]{1,100})[)\]]$/;
const PERSONAL_NAME = /^[\p{L}.]+(?: [\p{L}.]+){0,2}$/u;
const REMARK = /^(.+?) (?:[-–—|·•/]|aka) (.+)$/;

export interface Tidied {
  title: string;
  hints: TitleHints;
}

/** Parts a title from what is written around it: quotes, emoji, a year, an episode, a score, a second name. */
export function tidy(text: string): Tidied {
  const plain = text.slice(0, LONGEST_TEXT).replace(DECORATION, " ").replace(/\s+/g, " ").trim();
  const named = plain.replace(TRAILING_TAGS, "").replace(WHERE_TO_WATCH, "").replace(SCORE, "").replace(
    SEASON_AND_EPISODE,
    "$1",
  );
  const hints: TitleHints = ELLIPSIS.test(named) ? { cut_off: true } : {};
  const title = withoutAside(withoutRemark(trimmed(named), hints), hints).replace(EPISODE, "");
  return { title: trimmed(title), hints };
}

function trimmed(text: string): string {
  return text.replace(ELLIPSIS, "").replace(QUOTED_WHOLE, "$1").replace(LEADING_NOISE, "").replace(TRAILING_NOISE, "");
}

/** After a dash may come a subtitle, which stays, or facts and opinions, which go. */
function withoutRemark(text: string, hints: TitleHints): string {
  const [, start, rest] = REMARK.exec(text) ?? [];
  if (!rest || isSequelMark(rest) || start.includes("(") !== start.includes(")")) return text;
  if (isFactLine(rest)) Object.assign(hints, hintsIn([rest]));
  else if (looksLikeTitle(rest)) {
    const isSecondName = isJapanese(rest) !== isJapanese(start) || !/^ [-–—]/.test(text.slice(start.length));
    // "Levi Ackerman - Attack on Titan" names a character first.
    if (isSecondName || PERSONAL_NAME.test(start)) hints.alternatives = [rest];
    return isSecondName ? start : text;
  } else if (!isTitleCased(start) && !isInterface(rest)) hints.alternatives = [text];
  return start;
}

function withoutAside(text: string, hints: TitleHints): string {
  const found = BRACKETED_END.exec(text);
  if (!found || found.index === 0) return text;
  const [start, aside] = [text.slice(0, found.index), found[1]];
  if (isSequelMark(aside)) return `${start} ${aside}`;
  if (isFactLine(aside)) Object.assign(hints, hintsIn([aside]));
  else if (looksLikeTitle(aside)) hints.alternatives = [aside, ...hints.alternatives ?? []];
  return withoutAside(start, hints);
}
