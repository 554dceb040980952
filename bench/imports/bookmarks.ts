const SYLLABLES = "ka lo mi ra ten sol vu pe dor shi an bel cu fo gri hu".split(" ");
const BOOKMARKS_IN_FOLDER = 200;

/** A browser's export of `count` bookmarks, the same on every run: each has two tags, and one in ten a note. */
export function bookmarksFile(count: number): string {
  let seed = 1;
  const below = (limit: number): number => (seed = seed * 48271 % 2147483647) % limit;
  const word = (syllables: number): string => Array.from({ length: syllables }, () => SYLLABLES[below(16)]).join("");
  const words = (length: number): string => Array.from({ length }, () => word(2 + below(2))).join(" ");
  const lines = ["<!DOCTYPE NETSCAPE-Bookmark-file-1>", "<DL><p>"];
  for (let at = 0; at < count; at++) {
    if (at % BOOKMARKS_IN_FOLDER === 0) lines.push(`${at ? "</DL><p>" : ""}<DT><H3>${words(2)} ${at}</H3><DL><p>`);
    const attributes = `ADD_DATE="${1_400_000_000 + below(300_000_000)}" TAGS="${word(2)},${word(2)}"`;
    lines.push(`<DT><A HREF="https://${word(3)}.example/${word(4)}/${at}" ${attributes}>${words(7)}</A>`);
    if (at % 10 === 0) lines.push(`<DD>${words(15)}`);
  }
  return `${lines.join("\n")}\n</DL><p></DL><p>\n`;
}
