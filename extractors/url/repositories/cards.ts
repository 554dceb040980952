import type { Line } from "../../../model/reading.ts";
import { isBelow, linesBelow } from "../../geometry.ts";
import type { Screen } from "../../screen.ts";
import { isStarCount, type RepositorySigns } from "./signs.ts";
import { NOT_OWNERS, PAGE_LABELS, PAIRED_WORDS, PROSE_WORDS } from "../words.ts";

/** How `owner/repo` was set. `inline` is anywhere in a sentence. `stacked` has no slash: the owner stands in small type over the name. */
type Form = "tight" | "spaced" | "listed" | "announced" | "inline" | "stacked";

/** Something written like the name of a repository. */
export interface Card {
  owner: string;
  name: string;
  form: Form;
  lines: Line[];
  cutOff: boolean;
}

const OWNER = String.raw`([A-Za-z\d][A-Za-z\d-]{1,38})`;
const NAME = String.raw`([\w.-]{0,99}[\w-])`;
/** An icon read as one character, a bullet or a list number. */
const LEAD = String.raw`(?:(?:\S|[^\w\s]{2,3}|\d{1,2}[.)]|GitHub [-–]) )?`;
/** The outline of a badge, or an icon, may be read as a character or two. */
const BADGE = String
  .raw`(?:(?: \S{1,2})? \(?(?:Public(?: archive| template)?|Star)\)?(?: \S)?| #\d{1,6}| [^\w\s]{1,3})`;
const DESCRIPTION = "(?::| [-–—]) .{3,200}";
const CARD_LINE = new RegExp(String.raw`^${LEAD}${OWNER}( ?/ ?)${NAME}(…|\.{2,3})?(?:${BADGE}|${DESCRIPTION})?$`);
const ANNOUNCED = new RegExp(
  String
    .raw`\b(?:git ?hub|repo|repository|gh repo clone)\b(?: is| è|:| [-–→])? ${OWNER}/${NAME}(…|\.{2,3})?(?![\w/-])|` +
    String.raw`(?<![\w./@-])${OWNER}/${NAME} (?:on|su) git ?hub\b`,
  "gi",
);
const INLINE = new RegExp(String.raw`(?<![\w./@#:-])${OWNER}/${NAME}(?![\w/…-]|\.[\w.])`, "g");
const LIST_MARK = /^(?:\d{1,2}[.)]|[•·*-]) /;
const OPEN_CARD = /^[^/]{2,44}\/(?:[\w. -]{0,99}[-_])?$/;
const LONE_OWNER = new RegExp(`^${LEAD}${OWNER}$`);
const LONE_NAME = new RegExp(`^${NAME}$`);
const TWO_LETTERS = /[A-Za-z].*[A-Za-z]/;
const FILE_NAME = /\.(?:md|txt|json|ya?ml|toml|png|jpe?g|html|ts|kt|java|xml)$/i;
const LINES_IN_A_CARD = 6;

export function cardsOn(screen: Screen, signs: RepositorySigns, taken: Set<Line>): Card[] {
  const below = linesBelow(screen.lines);
  const free = screen.lines.filter((line) => !taken.has(line));
  const cardsIn = (line: Line): Card[] => {
    const ways = [taken.has(line) ? [] : slashedCard(line, below.get(line)), announcedCards(line)];
    return ways.find((cards) => cards.length) ?? (signs.count && !taken.has(line) ? inlineCards(line) : []);
  };
  const slashed = screen.lines.flatMap(cardsIn).filter(isPlausible);
  return slashed.length || !signs.starsAndForks ? slashed : stackedCard(free, below, screen.typed ?? false);
}

function slashedCard(line: Line, next: Line | undefined): Card[] {
  const wraps = next && (OPEN_CARD.test(line.text) || (next.text.startsWith("/") && LONE_OWNER.test(line.text)));
  const match = CARD_LINE.exec(wraps ? line.text + next.text : line.text);
  if (!match) return [];
  const [, owner, slash, name, ellipsis] = match;
  const spaced = slash !== "/" || (wraps && line.text.endsWith("/"));
  const form = spaced ? "spaced" : LIST_MARK.test(line.text) ? "listed" : "tight";
  return [{ owner, name, form, lines: wraps ? [line, next] : [line], cutOff: !!ellipsis || name.endsWith("-") }];
}

function announcedCards(line: Line): Card[] {
  if (!line.text.includes("/")) return [];
  return [...line.text.matchAll(ANNOUNCED)].map(([, owner, name, ellipsis, ownerBefore, nameBefore]) => ({
    owner: owner ?? ownerBefore,
    name: name ?? nameBefore,
    form: "announced",
    lines: [line],
    cutOff: !!ellipsis || !!name?.endsWith("-"),
  }));
}

function inlineCards(line: Line): Card[] {
  return [...line.text.matchAll(INLINE)].map(([, owner, name]) => ({
    owner,
    name,
    form: "inline",
    lines: [line],
    cutOff: false,
  }));
}

/** GitHub's own app sets the owner in small type over the repository's name. */
function stackedCard(lines: Line[], below: Map<Line, Line | undefined>, typed: boolean): Card[] {
  const starred = linesAboveStars(lines);
  return lines.flatMap((line, index): Card[] => {
    const next = below.get(line) ?? lines[index + 1];
    const [owner, name] = [LONE_OWNER.exec(line.text)?.[1], LONE_NAME.exec(next?.text ?? "")?.[1]];
    if (!owner || !name || !starred.has(next) || !isBelow(line.box, next.box, 1.5)) return [];
    const larger = typed || next.box.height > 1.2 * line.box.height;
    return larger ? [{ owner, name, form: "stacked", lines: [line, next], cutOff: false }] : [];
  }).filter(isPlausible).slice(0, 1);
}

export function linesAboveStars(lines: Line[]): Set<Line> {
  return new Set(
    lines.flatMap((line, index) => (isStarCount(line) ? lines.slice(Math.max(0, index - LINES_IN_A_CARD), index) : [])),
  );
}

function isPlausible({ owner, name }: Card): boolean {
  const [first, second] = [owner.toLowerCase(), name.toLowerCase()];
  const paired = (word: string): boolean => PAIRED_WORDS.has(word) || PROSE_WORDS.has(word) || PAGE_LABELS.has(word);
  return TWO_LETTERS.test(owner) && TWO_LETTERS.test(name) && !NOT_OWNERS.has(first) && !PAGE_LABELS.has(first) &&
    !(paired(first) && paired(second)) && !FILE_NAME.test(name);
}
