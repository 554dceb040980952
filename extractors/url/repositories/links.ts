import type { Line } from "../../../model/reading.ts";
import { right } from "../../geometry.ts";
import type { Screen } from "../../screen.ts";
import type { Candidate, Verdict } from "../candidate.ts";
import { type Card, cardsOn, linesAboveStars } from "./cards.ts";
import type { Doubt } from "../reasons.ts";
import { type RepositorySigns, repositorySigns } from "./signs.ts";

const CODE_LIKE = /[a-z][A-Z]|[A-Za-z][-_][A-Za-z]/;
const CAPITALISED_PAIR = /^[A-Z][a-z]+\/[A-Z][a-z]+$/;
const DOT_FILE = /^\.[a-z]{3}/;

/** Tier 3: GitHub repositories that are named as `owner/repo`. `taken` holds lines that are part of a written link. */
export function repositoryLinks(screen: Screen, taken: Set<Line>): Candidate[] {
  const signs = repositorySigns(screen.all);
  const cards = cardsOn(screen, signs, taken);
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

function legibilityOf({ lines, owner, name }: Card): number {
  const words = lines.flatMap((line) => line.words ?? [line])
    .filter(({ text }) => text.length > 1 && (text.includes(owner) || text.includes(name) || name.includes(text)));
  return Math.min(1, ...words.map(({ confidence }) => confidence));
}
