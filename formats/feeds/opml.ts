import { decodeHTMLStrict, escapeUTF8 } from "entities";
import { TascaError } from "../../model/errors.ts";
import { attribute, type Element, elementsIn, localName, Xml } from "./xml.ts";

export interface Outline {
  title: string;
  /** Empty for a line that names no feed. */
  url: string;
  site_url: string | null;
  /** The folders that it is in, outermost first. */
  folders: string[];
}

const DEEPEST = 12;
const CLOSED = /<\/opml\s{0,9}>/i;
/** Some readers write a title's quotes or markup unescaped, which would cut the tag short of its address. */
const ADDRESS_ATTRIBUTE = /\sxmlurl\s{0,9}=/gi;

export function readOpml(text: string, name: string): { outlines: Outline[]; warnings: string[] } {
  const root = new Xml(text).root("opml");
  if (!root) throw new TascaError("invalid_input", `${name} is not an OPML file. Export one from your feed reader.`);
  const outlines: Outline[] = [];
  const pending: [Element, string[]][] = [[root, []]];
  for (let next; (next = pending.pop());) {
    const [element, folders] = next;
    const children = elementsIn(element);
    const title = decodeHTMLStrict(attribute(element, "title") || attribute(element, "text")).trim();
    const isFeed = ["rss", "atom"].includes(attribute(element, "type").toLowerCase());
    const url = attribute(element, "xmlurl") || (isFeed ? attribute(element, "url") : "");
    const site_url = attribute(element, "htmlurl") || attribute(element, "url") || null;
    const isOutline = localName(element) === "outline";
    if (isOutline && (url || (children.length === 0 && (isFeed || site_url)))) {
      outlines.push({ title, url, site_url, folders });
    }
    const inside = isOutline && !url && title && folders.length < DEEPEST ? [...folders, title] : folders;
    for (const child of children.reverse()) pending.push([child, inside]);
  }
  const unread = (text.match(ADDRESS_ATTRIBUTE)?.length ?? 0) - outlines.filter(({ url }) => url).length;
  const warnings = [
    CLOSED.test(text) ? "" : `${name} is cut short, so feeds may be missing from its end.`,
    unread > 0 ? `${unread} of the addresses in ${name} are empty, commented out or in a broken line.` : "",
  ];
  return { outlines, warnings: warnings.filter(Boolean) };
}

export function writeOpml(outlines: Outline[]): string {
  const lines = (group: Outline[], depth: number): string[] =>
    [...Map.groupBy(group, ({ folders }) => folders.at(depth))].flatMap(([folder, members]) =>
      folder === undefined ? members.map(feedLine) : [
        `<outline text="${escapeUTF8(folder)}">`,
        ...lines(members, depth + 1).map((line) => `  ${line}`),
        "</outline>",
      ]
    );
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<opml version="2.0">',
    "<head><title>Tasca</title></head>",
    "<body>",
    ...lines(outlines, 0),
    "</body>",
    "</opml>\n",
  ].join("\n");
}

function feedLine({ title, url, site_url }: Outline): string {
  const site = site_url ? ` htmlUrl="${escapeUTF8(site_url)}"` : "";
  return `<outline type="rss" text="${escapeUTF8(title || url)}" xmlUrl="${escapeUTF8(url)}"${site}/>`;
}
