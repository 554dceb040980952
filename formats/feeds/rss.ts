import type { FeedDocument, FeedEntry } from "../../model/feed.ts";
import { alternateLink, baseOf } from "./atom.ts";
import { isoTime, personName, plainTitle, textToHtml, webLink } from "./values.ts";
import { attribute, type Element, elementsIn, fieldsOf, localName, textIn, type Xml } from "./xml.ts";

const WEB_ADDRESS = /^https?:\/\//i;

/** RSS 0.9 to 2.0, with RDF. */
export function readRss(xml: Xml, root: Element, url: URL): FeedDocument | null {
  const channel = localName(root) === "channel" ? root : elementsIn(root).find((one) => localName(one) === "channel");
  if (!channel) return null;
  const fields = fieldsOf(channel);
  return {
    format: localName(root) === "rdf" ? "rdf" : "rss",
    title: plainTitle(fields.text("title", "dc:title", "itunes:title")),
    site_url: webLink(fields.text("link"), url),
    entries: itemsUnder(root).map((item) => entryOf(xml, item, url)),
  };
}

/** Items stand inside the channel or beside it, and after an unclosed tag they end up deeper still. */
function itemsUnder(parent: Element): Element[] {
  const inItem = localName(parent) === "item";
  return elementsIn(parent).flatMap((child) => {
    if (inItem ? child.name === parent.name : localName(child) === "item") return [child, ...itemsUnder(child)];
    return inItem ? [] : itemsUnder(child);
  });
}

function entryOf(xml: Xml, item: Element, feedUrl: URL): FeedEntry {
  const fields = fieldsOf(item);
  const base = baseOf(item, feedUrl);
  const [guid] = fields.all("guid");
  const id = textIn(guid) || attribute(item, "rdf:about") || fields.text("dc:identifier");
  const permalink = WEB_ADDRESS.test(id) && attribute(guid, "ispermalink").toLowerCase() !== "false" ? id : "";
  const link = fields.text("feedburner:origlink", "link") || alternateLink(fields.all("atom:link", "link"));
  const bodies = fields.all("content:encoded", "description", "dc:description").map((body) => xml.html(body));
  return {
    id: id || null,
    url: webLink(link, base) ?? webLink(permalink, base),
    title: plainTitle(fields.text("title", "dc:title", "itunes:title", "media:title")),
    author: personName(fields.text("dc:creator", "author", "itunes:author")),
    published: isoTime(fields.text("pubdate", "dc:date", "dc:created", "atom:published", "atom:updated")),
    html: bodies.find(Boolean) ?? textToHtml(fields.text("itunes:summary", "media:description")),
    categories: fields.all("category", "dc:subject").map((category) => plainTitle(textIn(category))).filter(Boolean),
    enclosure: webLink(attribute(fields.all("enclosure")[0], "url"), base),
  };
}
