const LETTER = 20;

/**
 * A phone screen, 1000 by 2000 px, as OCR would give it. A row is `[text, x, y, { height, confidence }]`.
 * Letters are 20 px wide, so a line of 46 that starts at 40 fills the screen.
 */
export function phone(...rows) {
  const lines = rows.map(([text, x, y, { height = 44, confidence = 0.99 } = {}]) => {
    let left = x;
    const words = text.split(" ").map((word) => {
      const box = { x: left, y, width: word.length * LETTER, height };
      left += box.width + LETTER;
      return { text: word, box, confidence };
    });
    return { text, box: { x, y, width: text.length * LETTER, height }, confidence, words };
  });
  return { width: 1000, height: 2000, lines, codes: [] };
}

/** Lines set one under another in the middle of a phone screen. */
export function paragraph(...texts) {
  return phone(...texts.map((text, index) => [text, 40, 800 + 50 * index]));
}
