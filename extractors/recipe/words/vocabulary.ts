const ACCENTS = /\p{M}/gu;
const WORD = /\p{L}+/gu;
const ESCAPED_IN_PATTERNS = /[.*+?^${}()|[\]\\]/g;

/** Lower case without accents, which OCR drops and people often leave out. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(ACCENTS, "").toLowerCase();
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}

/** The entries of a list that is written with commas between them. */
export function entries(list: string): string[] {
  return list.split(",").map((entry) => entry.trim()).filter(Boolean);
}

/** Pattern source that matches any one phrase up to a word's end, trying the longest first. */
export function anyOf(phrases: readonly string[]): string {
  const escaped = phrases.toSorted((a, b) => b.length - a.length).map((phrase) =>
    phrase.replace(ESCAPED_IN_PATTERNS, "\\$&")
  );
  return `(?:${escaped.join("|")})(?!\\p{L})`;
}
