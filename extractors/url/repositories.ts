import type { Line } from "../../model/reading.ts";
import { isBelow, right } from "../geometry.ts";
import type { Screen } from "../screen.ts";
import type { Candidate, Verdict } from "./candidate.ts";
import { linesBelow } from "./joining.ts";
import type { Doubt } from "./reasons.ts";
import { isStarCount, type RepositorySigns, repositorySigns } from "./repository_signs.ts";
import { NOT_OWNERS, PAGE_LABELS, PAIRED_WORDS, PROSE_WORDS } from "./words.ts";

/** How `owner/repo` was set. `stacked` has no slash: the owner stands in small type over the name. */
type Form = "tight" | "spaced" | "announced" | "stacked";

interface Card {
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
const BADGE = String.raw`(?: (?:Public(?: archive| template)?|Star|#\d{1,6}|[^\w\s]{1,3})|(?::| [-–—]) .{3,200})?`;
const CARD_LINE = new RegExp(String.raw`^${LEAD}${OWNER}( ?/ ?)${NAME}(…|\.{2,3})?${BADGE}$`);
const ANNOUNCED = new RegExp(
  String
    .raw`\b(?:git ?hub|repo|repository|gh repo clone)\b(?: is| è|:| [-–→])? ${OWNER}/${NAME}(…|\.{2,3})?(?![\w/-])|` +
    String.raw`(?<![\w./@-])${OWNER}/${NAME} (?:on|su) git ?hub\b`,
  "gi",
);
const OPEN_CARD = /^[^/]{2,44}\/(?:[\w. -]{0,99}[-_])?$/;
const LONE_OWNER = new RegExp(`^${LEAD}${OWNER}$`);
const LONE_NAME = new RegExp(`^${NAME}$`);
const CODE_LIKE = /[a-z][A-Z]|[A-Za-z][-_][A-Za-z]/;
const CAPITALISED_PAIR = /^[A-Z][a-z]+\/[A-Z][a-z]+$/;
const TWO_LETTERS = /[A-Za-z].*[A-Za-z]/;
const FILE_NAME = /\.(?:md|txt|json|ya?ml|toml|png|jpe?g|html|ts|kt|java|xml)$/i;
const DOT_FILE = /^\.[a-z]{3}/;
const LINES_IN_A_CARD = 6;

/** Tier 3: GitHub repositories that are named as `owner/repo`. `taken` holds lines that are part of a written link. */
export function repositoryLinks(screen: Screen, taken: Set<Line>): Candidate[] {
  const signs = repositorySigns(screen.all);
  const below = linesBelow(screen.lines);
  const free = screen.lines.filter((line) => !taken.has(line));
  const slashed = [
    ...free.flatMap((line) => slashedCard(line, below.get(line))),
    ...screen.lines.flatMap(announcedCards),
  ]
    .filter(isPlausible);
  const cards = slashed.length || !signs.starsAndForks ? slashed : stackedCard(free, below, screen.typed ?? false);
  const starred = linesAboveStars(screen.lines);
  const listsFiles = screen.lines.some(({ text }) => DOT_FILE.test(text));

  return cards.flatMap((card, index): Candidate[] => {
    const standsOut = card.form !== "tight" || index === 0 || starred.has(card.lines[0]);
    if (listsFiles && !standsOut) return [];
    const verdict = judge(card, signs, standsOut, cards.length);
    if (verdict === "other") return [];
    const box = card.lines.at(-1)!.box;
    const offScreen = !screen.typed && card.form !== "announced" && screen.width - right(box) < 0.3 * box.height;
    const unsure = verdict === "unsure" || (card.form === "stacked" && screen.typed);
    const doubt: Doubt | undefined = card.cutOff || offScreen ? "cutOff" : unsure ? "maybeNotRepository" : undefined;
    return [{
      url: `https://github.com/${card.owner}/${card.name}`,
      raw: `${card.owner}/${card.name}`,
      tier: 3,
      boxes: card.lines.map((line) => line.box),
      legibility: legibilityOf(card),
      exact: screen.typed ?? false,
      doubt,
    }];
  });
}

function judge(card: Card, signs: RepositorySigns, standsOut: boolean, total: number): Verdict {
  const path = `${card.owner}/${card.name}`;
  const codeLike = CODE_LIKE.test(path);
  const shown = card.form === "announced" || signs.count >= 2 || (signs.named && (codeLike || card.form === "spaced"));
  if (shown) {
    const wordy = CAPITALISED_PAIR.test(path) && !signs.starsAndForks;
    return (standsOut || codeLike) && !signs.otherHost && !wordy ? "link" : "unsure";
  }
  if (CAPITALISED_PAIR.test(path)) return "other";
  const longNames = card.owner.length >= 4 && card.name.length >= 3;
  return signs.count === 1 || (longNames && (codeLike || (total > 1 && card.form === "tight"))) ? "unsure" : "other";
}

function slashedCard(line: Line, next: Line | undefined): Card[] {
  const wraps = next && (OPEN_CARD.test(line.text) || (next.text.startsWith("/") && LONE_OWNER.test(line.text)));
  const match = CARD_LINE.exec(wraps ? line.text + next.text : line.text);
  if (!match) return [];
  const [, owner, slash, name, ellipsis] = match;
  const form = slash === "/" && !(wraps && line.text.endsWith("/")) ? "tight" : "spaced";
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

function linesAboveStars(lines: Line[]): Set<Line> {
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

function legibilityOf({ lines, owner, name }: Card): number {
  const words = lines.flatMap((line) => line.words ?? [line])
    .filter(({ text }) => text.length > 1 && (text.includes(owner) || text.includes(name) || name.includes(text)));
  return Math.min(1, ...words.map(({ confidence }) => confidence));
}
