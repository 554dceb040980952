import type { Line } from "../../model/reading.ts";
import { isBelow, sameRow } from "../geometry.ts";

/** A line that only says who wrote a post or a comment. */
export interface Byline {
  line: Line;
  /** Null for a community, or a name that is no handle. */
  handle: string | null;
}

const AGE = String.raw`(?:\d{1,3} ?(?:[smhdwyg]|mo|min|hr|sett|ore)\.?(?: ago| fa)?|\d{1,2} [a-z]{3,9} (?:ago|fa))`;
const DATE = String.raw`(?:\d{1,4}[/-]\d{1,2}(?:[/-]\d{1,4})?|[A-Z][a-z]{2} \d{1,2}|\d{1,2} [A-Za-z]{3})`;
const FOLLOW = "(?:Follow|Following|Segui|Segui gi[aà]|Join|Unisciti)";
const NAME = String.raw`([a-z0-9_][a-z0-9_.]{2,31})`;
const DOT = " ?[·•] ?";

const HANDLE = new RegExp(`^@?${NAME}(?: [^\\w\\s])?$`);
const HANDLE_THEN_AGE = new RegExp(`^${NAME}(?: |${DOT})${AGE}(?:${DOT}.{1,20})?$`);
const HANDLE_THEN_FOLLOW = new RegExp(`^${NAME}(?: |${DOT})${FOLLOW}$`);
const AT_HANDLE = new RegExp(`^(?:@([\\w.]{2,30})|.{0,40}@(\\w{2,20})\\.{0,3}${DOT}(?:${AGE}|${DATE}))$`);
const REDDIT_NAME = new RegExp(`^(?:. )?(?:u/([\\w-]{3,20})|r/\\w{2,21})(?:(?: |${DOT})(?:${AGE}|${FOLLOW}).{0,30})?$`);
const LONE_AGE = new RegExp(`^(?:${DOT})?${AGE}$`);
const FOLLOW_BUTTON = new RegExp(`^${FOLLOW}$`);
const AUDIO_CREDIT = /original ?audio|audio ?originale|^sponsor/i;
const LIKES = /^(?:liked by |piace a |mi piace: |[\d.,]{1,11}[KM]? likes$)/i;
const HANDLE_MARK = /[a-z0-9][._][a-z0-9_]|_$|^_|[a-z]\d/;
const NOT_ALPHANUMERIC = /[^a-z0-9]/g;
const LETTER = /[a-z]/;
const WEIGHT = /\d ?g\.?$/;

/** Every byline among the lines, top first. */
export function bylinesOf(lines: Line[], platform: string | null): Byline[] {
  const anchors = {
    follows: lines.filter(({ text }) => FOLLOW_BUTTON.test(text)),
    credits: lines.filter(({ text }) => AUDIO_CREDIT.test(text)),
    ages: lines.filter(({ text }) => LONE_AGE.test(text) && !WEIGHT.test(text)),
  };
  const social = platform !== null && platform !== "browser";
  const handleOf = ({ text, box }: Line): string | null | undefined => {
    const marked = AT_HANDLE.exec(text) ?? REDDIT_NAME.exec(text) ?? HANDLE_THEN_FOLLOW.exec(text);
    if (marked) return marked[1] ?? marked[2] ?? null;
    const dated = HANDLE_THEN_AGE.exec(text)?.[1];
    // "farina 100 g" and "riposo 2 h" have this shape too.
    if (
      dated && LETTER.test(dated) &&
      (HANDLE_MARK.test(dated) || (social && !WEIGHT.test(text) && !text.includes("min")))
    ) {
      return dated;
    }
    const lone = HANDLE.exec(text)?.[1];
    if (!lone || !LETTER.test(lone)) return undefined;
    const anchored = anchors.follows.some((follow) => Math.abs(follow.box.y - box.y) < box.height) ||
      anchors.credits.some((credit) => isBelow(box, credit.box, 0.8)) ||
      (social && anchors.ages.some((age) => sameRow(age.box, box)));
    return anchored ? lone : undefined;
  };
  return lines.flatMap((line) => {
    const handle = handleOf(line);
    return handle === undefined ? [] : [{ line, handle }];
  }).sort((a, b) => a.line.box.y - b.line.box.y);
}

/** The captions and comments that open with their author's handle, each with that handle. */
export function signedLines(lines: Line[], bylines: Byline[]): Byline[] {
  const known = new Set(bylines.flatMap(({ handle }) => (handle ? [lettersOf(handle)] : [])));
  const likes = lines.filter(({ text }) => LIKES.test(text));
  return lines.flatMap((line) => {
    const handle = HANDLE.exec(line.text.split(" ", 1)[0])?.[1];
    if (!handle || line.text.startsWith("@")) return [];
    const underLikes = HANDLE_MARK.test(handle) && likes.some(({ box }) => isBelow(box, line.box, 1.5));
    return underLikes || known.has(lettersOf(handle)) ? [{ line, handle }] : [];
  });
}

/** OCR confuses a handle's dots and underscores. */
function lettersOf(handle: string): string {
  return handle.toLowerCase().replace(NOT_ALPHANUMERIC, "");
}
