import type { Line } from "../../../model/reading.ts";
import { right } from "../../geometry.ts";
import type { Screen } from "../../screen.ts";
import type { Candidate, Verdict } from "../candidate.ts";
import { type Card, cardsOn, linesAboveStars } from "./cards.ts";
import type { Doubt } from "../reasons.ts";
import { type RepositorySigns, repositorySigns } from "./signs.ts";

const CODE_LIKE = /[a-z][A-Z]|[A-Za-z][-_][A-Za-z]/;
const CAPITALISED_PAIR = /^[A-Z][a-z]+\/[A-Z][a-z]+$/;
const ONE_CASE = /^(?:[^A-Z]+|[^a-z]+)$/;
const BRIEF = 2;
const DOT_FILE = /^\.[a-z]{3}/;

/** Tier 3: GitHub repositories that are named as `owner/repo`. `taken` holds lines that are part of a written link. */
export function repositoryLinks(screen: Screen, taken: Set<Line>): Candidate[] {
  const signs = repositorySigns(screen.all);
  const cards = cardsOn(screen, signs, taken);
  // On a repository's own page, a slash inside a sentence is a branch or a folder.
  const firstLine = cards.find(({ form }) => form !== "inline" && form !== "announced");
  const starred = linesAboveStars(screen.lines);
  const listsFiles = screen.lines.some(({ text }) => DOT_FILE.test(text));

  return cards.flatMap((card): Candidate[] => {
    const standsOut = card.form !== "tight" || card === firstLine || starred.has(card.lines[0]);
    if (card.form === "inline" ? firstLine : listsFiles && !standsOut) return [];
    const brief = screen.lines.length <= BRIEF;
    const verdict = card.form === "inline"
      ? judgeInline(card, signs)
      : judge(card, signs, standsOut, brief || cards.length > 1);
    if (verdict === "other") return [];
    const box = card.lines.at(-1)!.box;
    const offScreen = !screen.typed && card.form !== "announced" && card.form !== "inline" &&
      screen.width - right(box) < 0.3 * box.height;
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

function judgeInline({ owner, name, lines: [{ text }] }: Card, signs: RepositorySigns): Verdict {
  const path = `${owner}/${name}`;
  if (CAPITALISED_PAIR.test(path) || !(CODE_LIKE.test(path) || text.includes(`: ${path}`))) return "other";
  return signs.named && signs.count >= 2 && !signs.otherHost && CODE_LIKE.test(owner) ? "link" : "unsure";
}

/** `prominent` says that the screen holds little else, or more lines of the same shape. */
function judge(card: Card, signs: RepositorySigns, standsOut: boolean, prominent: boolean): Verdict {
  const path = `${card.owner}/${card.name}`;
  const codeLike = CODE_LIKE.test(path);
  const shown = card.form === "announced" || signs.count >= 2 || (signs.named && (codeLike || card.form !== "tight"));
  if (shown) {
    const wordy = CAPITALISED_PAIR.test(path) && !signs.starsAndForks;
    return (standsOut || codeLike) && !signs.otherHost && !wordy ? "link" : "unsure";
  }
  if (CAPITALISED_PAIR.test(path)) return "other";
  const longNames = card.owner.length >= 4 && card.name.length >= 3;
  return signs.count === 1 || (longNames && (codeLike || (prominent && ONE_CASE.test(path)))) ? "unsure" : "other";
}

function legibilityOf({ lines, owner, name }: Card): number {
  const words = lines.flatMap((line) => line.words ?? [line])
    .filter(({ text }) => text.length > 1 && (text.includes(owner) || text.includes(name) || name.includes(text)));
  return Math.min(1, ...words.map(({ confidence }) => confidence));
}
