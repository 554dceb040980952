const LONGEST_TITLE = 80;
const LAST_PART_WORD = / \S*$/;
const ADDRESS_ENDS = /^www\.|\/$/g;

/** The title of a text that was given none: its first line, or as many of that line's words as fit. */
export function firstLine(text: string): string {
  const line = text.trimStart().split("\n", 1)[0].trim();
  if (line.length <= LONGEST_TITLE) return line;
  return `${line.slice(0, LONGEST_TITLE).replace(LAST_PART_WORD, "").toWellFormed()}…`;
}

/** What a link is called until it has loaded. */
export function standInTitle(url: URL): string {
  return `${url.host}${url.pathname}`.replace(ADDRESS_ENDS, "");
}
