const INLINE_MARKUP = /[\\`*[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?=[a-z/!?])|&(?=#?\w{1,32};)|~(?=~)/giu;
const MAY_HOLD_MARKUP = /[\\`*[\]_<&~]/;
const BLOCK_MARKER = /^(?:#{1,6}(?= |$)|>|[-+](?= |$)|[-=](?=[-= ]*$))/gm;
const LIST_NUMBER = /^(\d{1,9})([.)])(?= |$)/gm;
const ENDS_A_TARGET = /[()\s]/g;

/** Text that markdown will show as it is. Only what could be misread is escaped, so `snake_case` stays legible. */
export function escapeText(text: string): string {
  return MAY_HOLD_MARKUP.test(text) ? text.replace(INLINE_MARKUP, "\\$&") : text;
}

/** Keeps the lines of a paragraph from being read as headings, quotes or lists. */
export function escapeLineStarts(paragraph: string): string {
  return paragraph.replace(BLOCK_MARKER, "\\$&").replace(LIST_NUMBER, "$1\\$2");
}

export function escapeTarget(url: string): string {
  return url.replace(ENDS_A_TARGET, (sign) => sign === "(" ? "%28" : sign === ")" ? "%29" : encodeURIComponent(sign));
}
