import type { Line } from "../../../model/reading.ts";

const LETTER_BEFORE_AMOUNT = /^[VvYOoDQXe] ?\d/;
const HALF_READ_FRACTION = /^[VY][2348] /;
const LETTER_IN_A_WORD = /^.\p{Ll}/u;
const STARTS_AN_AMOUNT = /^[\d¼-¾⅐-⅞]/;
const FAINT = 0.7;

/** Ticks and boxes are read as letters: "V200g". The same letter in front of amount after amount is a bullet. */
function withTicksRestored(lines: Line[]): Line[] {
  const openings = Map.groupBy(lines.filter(({ text }) => LETTER_BEFORE_AMOUNT.test(text)), ({ text }) => text[0]);
  const isBullet = (letter: string): boolean => {
    const opened = openings.get(letter) ?? [];
    // "V2 cup" twice may be two halves.
    return opened.length > 1 && opened.some(({ text }) => !HALF_READ_FRACTION.test(text));
  };
  return lines.map((line) =>
    isBullet(line.text[0]) && !LETTER_IN_A_WORD.test(line.text) ? { ...line, text: `• ${line.text.slice(1)}` } : line
  );
}

/** An emoji read as "l" or "6" gives itself away: it is faint, and hangs left of where its neighbours' amounts start. */
function withEmojiRestored(line: Line, index: number, lines: Line[]): Line {
  const [first, second, ...rest] = line.words ?? [];
  if (!second || first.text.length > 2 || first.confidence > FAINT) return line;
  if (STARTS_AN_AMOUNT.test(first.text) && !STARTS_AN_AMOUNT.test(second.text)) return line;
  const aligned = lines.slice(Math.max(0, index - 4), index + 5).filter(({ text, box }) =>
    STARTS_AN_AMOUNT.test(text) && Math.abs(box.x - second.box.x) < 0.3 * line.box.height &&
    box.x - first.box.x > 0.6 * line.box.height
  );
  if (aligned.length < 2) return line;
  return { ...line, text: `• ${line.text.slice(first.text.length).trimStart()}`, words: [second, ...rest] };
}

/** The lines with every bullet that OCR took for a letter or a digit made a bullet again. */
export function withBulletsRestored(lines: Line[]): Line[] {
  return withTicksRestored(lines.map(withEmojiRestored));
}
