import type { Line } from "../../model/reading.ts";
import { isBelow, sameRow } from "../geometry.ts";
import { isSocial } from "./wording.ts";

/** A line that says who wrote a post or a comment. */
export interface Byline {
  line: Line;
  /** Null for a community, a display name or a song. */
  handle: string | null;
}

/** Italian writes days as `g`, which is grams as well, but turns to weeks after six. */
const AGE = String
  .raw`(?:(?:\d{1,3} ?(?:[smhdwy]|mo|min|hr|sett|ore)|[1-6] ?g)\.?(?: ago| fa)?|\d{1,2} [a-z]{3,9} (?:ago|fa))`;
const DATE = String.raw`(?:\d{1,4}[/-]\d{1,2}(?:[/-]\d{1,4})?|[A-Z][a-z]{2} \d{1,2}|\d{1,2} [A-Za-z]{3})`;
const FOLLOW = "(?:Follow|Following|Segui|Segui gi[aà]|Join|Unisciti)";
const NAME = String.raw`([a-z0-9_][a-z0-9_.]{2,31})`;
const BREAK = "(?: ?[·•] ?| [-.] | )";

const HANDLE = new RegExp(`^${NAME}(?: [^\\w\\s])?$`);
const HANDLE_THEN_AGE = new RegExp(`^${NAME}${BREAK}${AGE}(?: ?[·•].{1,20})?$`);
const HANDLE_THEN_FOLLOW = new RegExp(`^${NAME}${BREAK}${FOLLOW}$`);
const LONE_MENTION = /^@([\w.]{2,30})$/;
const NAME_AND_MENTION = new RegExp(`^(?:.{0,40} )?@(\\w{2,20})\\.{0,3}${BREAK}(?:${AGE}|${DATE})$`);
const REDDIT_NAME = new RegExp(`^(?:. )?(?:u/([\\w-]{3,20})|r/\\w{2,21})(?:${BREAK}(?:${AGE}|${FOLLOW}).{0,30})?$`);
const NAME_DOT_AGE = new RegExp(`^([\\w-]{3,20})(?: OP)? ?[·•] ?${AGE}$`);
const LONE_AGE = new RegExp(`^(?:[·•] ?)?${AGE}$`);
const FOLLOW_BUTTON = new RegExp(`^${FOLLOW}$`);
const AUDIO_CREDIT = /original ?audio|audio ?originale|^sponsor/i;
const ARTIST_AND_SONG = /^[^·•]{2,40}[·•][^·•]{2,40}$/;
const LIKES = /^(?:liked by |piace a |mi piace: |[\d.,]{1,11}[KM]? likes$)/i;
const HANDLE_MARK = /[a-z0-9][._][a-z0-9_]|_$|^_|[a-z]\d/;
const NOT_ALPHANUMERIC = /[^a-z0-9]/g;
const LETTER = /[a-z]/;
/** "lievito 5 g" and "riposo 20 min" have the shape of a handle and an age. */
const MEASURE = /\d ?(?:g|min|ore)\.?$/;

/** Every line that only says who is speaking, top first. */
export function bylinesOf(lines: Line[], platform: string | null): Byline[] {
  const social = isSocial(platform);
  const follows = lines.filter(({ text }) => FOLLOW_BUTTON.test(text));
  const credits = lines.filter(({ text }) => AUDIO_CREDIT.test(text));
  const ages = social ? lines.filter(({ text }) => LONE_AGE.test(text) && !MEASURE.test(text)) : [];
  const headsPost = ({ box }: Line): boolean =>
    follows.some((follow) => Math.abs(follow.box.y - box.y) < box.height) ||
    credits.some((credit) => isBelow(box, credit.box, 0.8));

  return lines.flatMap((line, index): Byline[] => {
    const [previous, next] = [lines[index - 1], lines[index + 1]];
    const mention = LONE_MENTION.exec(line.text)?.[1];
    if (mention) return mentionBylines(line, mention, previous, platform);
    const handle = markedHandle(line.text, social);
    if (handle !== undefined) return [{ line, handle }];
    const lone = HANDLE.exec(line.text)?.[1];
    if (!lone || !LETTER.test(lone)) return [];
    if (!headsPost(line)) return ages.some(({ box }) => sameRow(box, line.box)) ? [{ line, handle: lone }] : [];
    const song = next && ARTIST_AND_SONG.test(next.text) && isBelow(line.box, next.box, 0.3);
    return [{ line, handle: lone }, ...song ? [{ line: next, handle: null }] : []];
  }).sort((a, b) => a.line.box.y - b.line.box.y);
}

/** The handle of a line whose own wording makes it a byline. Undefined when it is none. */
function markedHandle(text: string, social: boolean): string | null | undefined {
  const marked = NAME_AND_MENTION.exec(text) ?? REDDIT_NAME.exec(text) ?? HANDLE_THEN_FOLLOW.exec(text);
  if (marked) return marked[1] ?? null;
  const dated = (HANDLE_THEN_AGE.exec(text) ?? (social ? NAME_DOT_AGE.exec(text) : null))?.[1];
  if (!dated || !LETTER.test(dated)) return undefined;
  return HANDLE_MARK.test(dated) || (social && !MEASURE.test(text)) ? dated : undefined;
}

/** X sets a display name over the handle. A mention after other words on its row names someone else. */
function mentionBylines(line: Line, handle: string, previous: Line | undefined, platform: string | null): Byline[] {
  if (previous && sameRow(previous.box, line.box)) return [{ line, handle: null }];
  const displayName = platform === "x" && previous && previous.text.length < 30 && isBelow(previous.box, line.box, 0.4);
  return [{ line, handle }, ...displayName ? [{ line: previous, handle: null }] : []];
}

/** The captions and comments that open with their author's handle, each with that handle. */
export function signedLines(lines: Line[], bylines: Byline[], all: Line[]): Byline[] {
  const known = new Set(bylines.flatMap(({ handle }) => (handle ? [lettersOf(handle)] : [])));
  const likes = all.filter(({ text }) => LIKES.test(text));
  return lines.flatMap((line) => {
    const handle = HANDLE.exec(line.text.split(" ", 1)[0])?.[1];
    if (!handle) return [];
    const underLikes = HANDLE_MARK.test(handle) && likes.some(({ box }) => isBelow(box, line.box, 1.5));
    return underLikes || known.has(lettersOf(handle)) ? [{ line, handle }] : [];
  });
}

/** OCR confuses a handle's dots and underscores. */
function lettersOf(handle: string): string {
  return handle.toLowerCase().replace(NOT_ALPHANUMERIC, "");
}
