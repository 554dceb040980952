import type { Line } from "../../../model/reading.ts";
import { linesBelow, paragraphsOf, right, wrapsTo } from "../../geometry.ts";
import type { Screen } from "../../screen.ts";
import type { Doubt } from "../reasons.ts";
import { acrossGap, acrossLines, type Room, type Seam } from "./seams.ts";
import { boxOf, type Token, tokensOf } from "./tokens.ts";

/** One or more tokens that belong together, such as the pieces of a wrapped link. */
export interface Run {
  text: string;
  tokens: Token[];
  /** The token before it in its paragraph. */
  previous?: Token;
  doubt?: Doubt;
}

const MOST_PIECES = 24;
const MAY_START_LINK = /[a-z\d]\.[a-z]|http|www\./i;

/** Everything on the screen that may be a link, with false spaces closed and wrapped lines joined. */
export function runsOf(screen: Screen): Run[] {
  const rows = new Map(screen.lines.map((line) => [line, tokensOf(line)]));
  const margins = rightMargins(screen.lines);
  const below = linesBelow(screen.lines);
  const taken = new Set<Token>();

  const seamAfter = (text: string, token: Token): { next?: Token; seam: Seam } => {
    if (!token.last) {
      const next = rows.get(token.line)![token.index + 1];
      const setApart = token.index === 0 && !below.get(token.line);
      return { next, seam: acrossGap(text, next, { typed: screen.typed ?? false, setApart }) };
    }
    const next = rows.get(below.get(token.line)!)?.[0];
    if (!next || taken.has(next)) return { seam: { join: false } };
    return { next, seam: acrossLines(text, next, roomAfter(token, next, margins.get(token.line)!, screen)) };
  };

  const runs: Run[] = [];
  for (const [row, line] of screen.lines.entries()) {
    const [tokens, above] = [rows.get(line)!, screen.lines[row - 1]];
    const carried = above && wrapsTo(above.box, line.box) ? rows.get(above)!.at(-1) : undefined;
    for (const token of tokens) {
      if (taken.has(token)) continue;
      const run: Run = { text: token.text, tokens: [token], previous: tokens[token.index - 1] ?? carried };
      while (run.tokens.length < MOST_PIECES) {
        const { next, seam } = seamAfter(run.text, run.tokens.at(-1)!);
        run.doubt ??= seam.doubt;
        if (!next || !seam.join) break;
        run.text += next.text;
        run.tokens.push(next);
        taken.add(next);
      }
      if (MAY_START_LINK.test(run.text)) runs.push(run);
    }
  }
  return runs;
}

/** How far right the paragraph of each line reaches. */
function rightMargins(lines: Line[]): Map<Line, number> {
  return new Map(
    paragraphsOf(lines).flatMap((paragraph) => {
      const margin = paragraph.reduce((most, { box }) => Math.max(most, right(box)), 0);
      return paragraph.map((line) => [line, margin] as const);
    }),
  );
}

const FIRST_PIECE = /^.[^/?&-]*/;

function roomAfter(token: Token, next: Token, margin: number, { typed, width }: Screen): Room {
  if (typed) return "typed";
  const { box, text } = token.line;
  const letter = box.width / text.length;
  const piece = FIRST_PIECE.exec(next.text)?.[0].length ?? 0;
  if (right(box) + (piece + 2) * letter < margin) return "spare";
  // A link is broken inside a word only when it fills its line, and a phone's text column spans most of the screen.
  const fillsLine = boxOf(token).width > 0.55 * width && margin - right(box) < 2 * letter;
  const reachesMargin = right(box) + 3 * letter > width - Math.min(box.x, 0.12 * width);
  return reachesMargin && (fillsLine || margin - right(box) < letter) ? "none" : fillsLine ? "little" : "unknown";
}
