const NUMBER = String.raw`\d{1,3}(?:[.,]\d{1,16})?`;
const FRACTION = new RegExp(`^(${NUMBER}) ?(?:/|out of|of|su) ?(${NUMBER})(?![\\d/])`, "i");
const PERCENTAGE = new RegExp(`^(${NUMBER}) ?%$`);
const COUNTED_STARS = new RegExp(`^(${NUMBER}) ?(?:stars?|stell[ae]|[★⭐🌟])$`, "iu");
/** MyAnimeList's menu reads "(9) Great". */
const PLAIN = new RegExp(`^\\(?(${NUMBER})\\)?(?: (?:[-–] )?\\(?\\p{L}{4}.*)?$`, "u");
const ONLY_STARS = /^(?:[★⭐🌟✭✮☆✩½⯨ *]|\.5)+$/u;
const FULL_STAR = /[★⭐🌟✭✮*]/gu;
const EMPTY_STAR = /[☆✩]/g;
const HALF_STAR = /½|⯨|\.5/g;
const EMOJI_STYLE = /\ufe0f/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const NO_SCORE = /^(?:[-–—?]{0,3}|n\/?a|none|null|unrated|not rated|tbd)$/i;
const SCALE_IN_HEADING = /(?:\/ ?|out of |su |\b[01] ?[-–] ?)(5|10|20|100)\b/i;

export interface ScoreColumn {
  /** Out of 10. Null where there is none, and undefined where the cell cannot be read. */
  scores: (number | null | undefined)[];
  /** Its numbers could as well be out of 5. */
  ambiguous: boolean;
}

/** Reads a whole column, because a bare number or a row of stars does not say what it is out of. */
export function readScores(written: string[], heading = ""): ScoreColumn {
  const cells = written.map((cell) =>
    cell.replace(EMOJI_STYLE, "").replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
  );
  const numbers = cells.map((cell) => numberIn(PLAIN.exec(cell)?.[1])).filter((number) => number > 0);
  const stated = Number(SCALE_IN_HEADING.exec(heading)?.[1]);
  // One "11" among scores out of 10 is a slip or a joke, and must not make the rest ten times smaller.
  const plainScale = stated || (numbers.filter((number) => number > 10).length > numbers.length / 2 ? 100 : 10);
  const starScale = cells.some((cell) => starsIn(cell) > 5) ? 10 : stated || 5;
  const scores = cells.map((cell) => {
    if (NO_SCORE.test(cell)) return null;
    const share = shareIn(cell, plainScale, starScale);
    return share <= 1 ? Math.round(share * 1000) / 100 || null : undefined;
  });
  return { scores, ambiguous: !stated && numbers.length > 2 && numbers.every((number) => number <= 5) };
}

/** From 0 to 1, or NaN. */
function shareIn(cell: string, plainScale: number, starScale: number): number {
  const fraction = FRACTION.exec(cell);
  if (fraction) return numberIn(fraction[1]) / numberIn(fraction[2]);
  if (PERCENTAGE.test(cell)) return numberIn(PERCENTAGE.exec(cell)![1]) / 100;
  const stars = starsIn(cell);
  if (Number.isNaN(stars)) return numberIn(PLAIN.exec(cell)?.[1]) / plainScale;
  const empty = cell.match(EMPTY_STAR)?.length;
  return stars / (empty ? Math.ceil(stars) + empty : starScale);
}

function starsIn(cell: string): number {
  if (!ONLY_STARS.test(cell)) return numberIn(COUNTED_STARS.exec(cell)?.[1]);
  return (cell.match(FULL_STAR)?.length ?? 0) + (cell.match(HALF_STAR)?.length ?? 0) / 2;
}

function numberIn(text: string | undefined): number {
  return Number(text?.replace(",", "."));
}
