import type { FeedDocument, FeedEntry } from "../../model/feed.ts";
import { isoTime, oneLine, personName, plainTitle, textToHtml, webLink } from "./values.ts";
import { attribute, type Element, elementsIn, fieldsOf, inherited, textIn, type Xml } from "./xml.ts";

const WEB_ADDRESS = /^https?:\/\//i;
const HTML_TAG = /<\/(?:p|a|div|li)>|<(?:br|img)\b/i;
/** Blogger files every entry under what kind of thing it is. */
const KIND_SCHEME = /#kind$/;

/** Atom 1.0 and 0.3. */
export function readAtom(xml: Xml, root: Element, url: URL): FeedDocument {
  const fields = fieldsOf(root, "atom");
  const author = authorOf(fields.all("author"));
  return {
    format: "atom",
    title: titleOf(fields.all("title")[0]),
    site_url: webLink(alternateLink(fields.all("link")), baseOf(root, url)),
    entries: fields.all("entry").map((entry) => entryOf(xml, entry, url, author)),
  };
}

function entryOf(xml: Xml, entry: Element, feedUrl: URL, feedAuthor: string | null): FeedEntry {
  const fields = fieldsOf(entry, "atom");
  const base = baseOf(entry, feedUrl);
  const id = fields.text("id");
  const links = fields.all("link");
  const link = fields.text("feedburner:origlink") || alternateLink(links) || attribute(fields.all("content")[0], "src");
  const described = fieldsOf(fields.all("media:group")[0] ?? entry).text("media:description");
  return {
    id: id || null,
    url: webLink(link || (WEB_ADDRESS.test(id) ? id : ""), base),
    title: titleOf(fields.all("title")[0]),
    author: authorOf(fields.all("author")) ?? personName(fields.text("dc:creator")) ?? feedAuthor,
    published: isoTime(fields.text("published", "issued", "updated", "modified")),
    html: fields.all("content", "summary").map((body) => htmlOf(xml, body)).find(Boolean) ?? textToHtml(described),
    categories: fields.all("category").filter((category) => !KIND_SCHEME.test(attribute(category, "scheme")))
      .map((category) => oneLine(attribute(category, "label") || attribute(category, "term") || textIn(category)))
      .filter(Boolean),
    enclosure: webLink(attribute(links.find((one) => attribute(one, "rel") === "enclosure"), "href"), base),
  };
}

/** The address of the page among Atom's links. */
export function alternateLink(links: Element[]): string {
  const pages = links.filter((link) => ["", "alternate"].includes(attribute(link, "rel")));
  const best = pages.find((link) => !attribute(link, "type") || attribute(link, "type").includes("html")) ?? pages[0];
  return attribute(best, "href") || textIn(best);
}

/** What an element's relative addresses start from. */
export function baseOf(element: Element, feedUrl: URL): URL {
  return inherited(element, "xml:base").reduce((base, next) => URL.parse(next, base) ?? base, feedUrl);
}

function titleOf(title: Element | undefined): string {
  const type = attribute(title, "type");
  return type.includes("xhtml") ? oneLine(textIn(title)) : plainTitle(textIn(title), type.includes("html"));
}

function authorOf(authors: Element[]): string | null {
  const names = authors.map((author) => fieldsOf(author, "atom").text("name") || textIn(author));
  return personName(names.filter(Boolean).join(", "));
}

/** Content with no type is text by the standard, but feeds that leave the type out often hold HTML. */
function htmlOf(xml: Xml, body: Element): string {
  const type = attribute(body, "type");
  const isHtml = type.includes("html") || elementsIn(body).length > 0 || (!type && HTML_TAG.test(textIn(body)));
  return isHtml ? xml.html(body) : textToHtml(textIn(body));
}
