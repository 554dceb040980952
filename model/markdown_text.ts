const INLINE_MARK = /[\\`*_[\]<>&~|]/g;
const BLOCK_MARK = /^(?:[#+=-]|(\d+)([.)])(?=\s|$))/gm;

/** `text` as markdown that shows exactly those characters. */
export function escapeMarkdown(text: string): string {
  return text.replace(INLINE_MARK, "\\$&")
    .replace(BLOCK_MARK, (mark, number, stop) => number ? `${number}\\${stop}` : `\\${mark}`);
}
