import { bookmarkUrl, type Exported } from "./exported.ts";
import { escaped } from "./markup.ts";

const HEAD = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<TITLE>Bookmarks</TITLE>
<H1>Bookmarks</H1>
`;

export interface BookmarkFolder {
  name: string;
  folders: BookmarkFolder[];
  items: Iterable<Exported>;
}

/** The file that every browser imports. */
export function* bookmarksHtml(root: BookmarkFolder): Generator<string> {
  yield HEAD;
  yield* listOf(root, "");
}

function* listOf({ folders, items }: BookmarkFolder, indent: string): Generator<string> {
  const inner = `${indent}    `;
  yield `${indent}<DL><p>\n`;
  for (const folder of folders) {
    yield `${inner}<DT><H3>${escaped(folder.name)}</H3>\n`;
    yield* listOf(folder, inner);
  }
  for (const item of items) if (bookmarkUrl(item)) yield linesOf(item).map((line) => `${inner}${line}\n`).join("");
  yield `${indent}</DL><p>\n`;
}

function linesOf({ url, title, created_at, tags, read_at, favorite, archived, notes }: Exported): string[] {
  const attributes = Object.entries({
    HREF: url,
    ADD_DATE: `${Math.floor(Date.parse(created_at) / 1000)}`,
    TAGS: tags.join(","),
    TOREAD: read_at ? "0" : "1",
    "DATA-IMPORTANT": favorite && "true",
    "DATA-ARCHIVED": archived && "true",
  }).map(([name, value]) => value ? ` ${name}="${escaped(value)}"` : "");
  const link = `<DT><A${attributes.join("")}>${escaped(title)}</A>`;
  return notes.length > 0 ? [link, `<DD>${escaped(notes.join("\n\n"))}`] : [link];
}
