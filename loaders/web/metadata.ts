import type { DocumentMetadata } from "../../model/document.ts";
import { absoluteUrl, closest, type Element, findAll, textOf } from "./dom.ts";
import { plainLines, type Thing, thingsIn, typesOf, valuesOf } from "./json_ld.ts";

/** What a page says about itself. */
export interface PageMetadata {
  title: string | null;
  author: string | null;
  /** ISO 8601. */
  published: string | null;
  /** The keys that a `Document` shares: description, image, site name, language and canonical address. */
  metadata: DocumentMetadata;
  /** Each meta tag's content, by its lower-cased `property`, `name` or `itemprop`, such as `og:description`. */
  tags: Map<string, string>;
  jsonLd: Thing[];
  /** What the page's relative links are relative to. */
  baseUrl: string;
}

const DESCRIBING = new Set(["meta", "link", "title", "base", "html", "script", "time", "h1"]);
const WORK_TYPE = /Article$|Posting$|^(?:Recipe|Report|Review|Question|VideoObject|HowTo)$/;
const AUTHOR_TAGS = ["author", "article:author", "citation_author", "dc.creator", "parsely-author", "sailthru.author"];
const DATE_TAGS = ["article:published_time", "datepublished", "citation_date", "dc.date", "pubdate", "date"];
const TITLE_SEPARATOR = / (?:[|\-–—·•»/]|::) |｜/g;
const BYLINE_PREFIX = /^(?:written |posted )?by:? /i;
const ISO_DAY = /^(\d{4})[-/](\d\d)[-/](\d\d)$/;
const ISO_TIME = /\dT\d/;
const HAS_YEAR = /\b(?:19|20)\d\d\b/;
const HAS_ZONE = /(?:Z|GMT|UTC|[ECMP][SD]T|:\d\d(?:\.\d+)? ?[+-]\d\d:?\d\d)$/;
const ANCHOR_SIGN = /(?: #| ?¶)$/;
const NOT_ALPHANUMERIC = /[^\p{L}\p{N}]/gu;

/** Reads Open Graph, other meta tags and JSON-LD from a page that `parseHtml` gave. */
export function metadataOf(root: Element, url: string | URL): PageMetadata {
  const elements = Map.groupBy(findAll(root, ({ name }) => DESCRIBING.has(name)), ({ name }) => name);
  const all = (name: string): Element[] => elements.get(name) ?? [];
  const tags = metaTags(all("meta"));
  const tagged = (...names: string[]): string[] => names.flatMap((name) => tags.get(name) ?? []);
  const jsonLd = thingsIn(all("script").filter(({ attribs }) => attribs.type?.toLowerCase().includes("ld+json")));
  const work = jsonLd.find((thing) => typesOf(thing).some((type) => WORK_TYPE.test(type))) ?? {};
  const baseUrl = absoluteUrl(all("base")[0]?.attribs.href, url) ?? String(url);
  const siteName = firstText([...tagged("og:site_name"), ...valuesOf(work.publisher, "name", jsonLd)]);
  const titleElement = all("title").find((title) => !closest(title, ({ name }) => name === "svg"));
  const titles = [...tagged("og:title", "twitter:title"), ...valuesOf(work.headline, "name"), textOf(titleElement)];
  const authors = [...new Set(valuesOf(work.author, "name", jsonLd))].join(", ");
  const dates = [
    ...valuesOf(work.datePublished, "name"),
    ...tagged(...DATE_TAGS),
    ...jsonLd.filter((thing) => typesOf(thing).includes("WebPage")).flatMap((page) => valuesOf(page.datePublished, "")),
    ...all("time").filter(isPublicationTime).map(({ attribs }) => attribs.datetime ?? ""),
  ];
  const canonical = all("link").find(({ attribs }) => attribs.rel?.toLowerCase() === "canonical")?.attribs.href;
  const metadata = {
    description: firstText(tagged("og:description", "description", "twitter:description")),
    image: absoluteUrl(tagged("og:image", "twitter:image")[0] ?? valuesOf(work.image, "url", jsonLd)[0], baseUrl),
    site_name: siteName,
    language: firstText([all("html")[0]?.attribs.lang ?? "", ...tagged("og:locale")])?.replace("_", "-"),
    canonical_url: absoluteUrl(canonical ?? tags.get("og:url"), baseUrl),
  };
  const author = firstText([authors, ...tagged(...AUTHOR_TAGS)].filter((name) => !name.includes("://")));
  const headings = all("h1").map(textOf).filter(Boolean);
  return {
    title: bestTitle(titles, headings, [siteName ?? "", ...hostNames(new URL(url))]),
    author: author && authorName(author),
    published: dates.map(isoDate).find(Boolean) ?? null,
    metadata: Object.fromEntries(Object.entries(metadata).filter(([, value]) => value)),
    tags,
    jsonLd,
    baseUrl,
  };
}

/** Whether the publisher says that the whole of the page is only for those who pay. */
export function isForSubscribers({ jsonLd, tags }: PageMetadata): boolean {
  return tags.get("article:content_tier") === "locked" ||
    jsonLd.some(({ isAccessibleForFree }) => String(isAccessibleForFree).toLowerCase() === "false");
}

export function authorName(byline: string): string {
  return byline.replace(BYLINE_PREFIX, "");
}

/** Text reduced to its letters and digits, so that two spellings of a title can be compared. */
export function comparable(text: string): string {
  return text.toLowerCase().replace(NOT_ALPHANUMERIC, "");
}

function metaTags(elements: Element[]): Map<string, string> {
  const tags = new Map<string, string>();
  for (const { attribs } of elements) {
    const content = attribs.content?.trim();
    for (const key of [attribs.property, attribs.name, attribs.itemprop, attribs["http-equiv"]]) {
      if (key && content && !tags.has(key.toLowerCase())) tags.set(key.toLowerCase(), content);
    }
  }
  return tags;
}

function firstText(values: string[]): string | null {
  const value = values.find((candidate) => candidate.trim());
  return value ? plainLines(value).join(" ") || null : null;
}

/** The ways in which a title may name its host: `docs.example.org`, `example.org` and `example`. */
function hostNames({ hostname }: URL): string[] {
  const labels = hostname.split(".");
  return [hostname, labels.slice(1).join("."), ...labels.slice(0, -1)];
}

/** The stated title without the site's name. A heading that it contains shows where the name begins. */
function bestTitle(titles: string[], headings: string[], siteNames: string[]): string | null {
  const names = siteNames.map(comparable).filter((name) => name.length > 2);
  const isSiteName = (text: string): boolean => names.includes(comparable(text));
  const stated = firstText(titles.filter((title) => !isSiteName(title)));
  const ownHeadings = headings.filter((text) => !isSiteName(text));
  if (!stated) return ownHeadings[0] ?? firstText(titles) ?? headings[0] ?? null;
  const parts = stated.split(TITLE_SEPARATOR);
  const whole = comparable(stated);
  const heading = ownHeadings.find((text) => {
    const words = comparable(text);
    return words === comparable(parts[0]) ||
      (parts.length > 1 && whole.includes(words) && words.length > whole.length / 2);
  });
  if (heading) return heading.replace(ANCHOR_SIGN, "");
  const last = [...stated.matchAll(TITLE_SEPARATOR)].at(-1);
  const suffix = comparable(parts.at(-1)!);
  return last && names.some((name) => suffix.startsWith(name)) ? stated.slice(0, last.index) : stated;
}

function isPublicationTime(time: Element): boolean {
  const { attribs } = time;
  return attribs.itemprop === "datePublished" || "pubdate" in attribs || !!attribs.class?.includes("publish");
}

/** A day stays a day. A time with no zone is taken as UTC, so the result does not depend on the machine. */
export function isoDate(text: string): string | null {
  if (!HAS_YEAR.test(text) || text.length > 60) return null;
  const day = text.match(ISO_DAY)?.slice(1).join("-");
  const time = Date.parse(day ?? (HAS_ZONE.test(text) ? text : `${text}${ISO_TIME.test(text) ? "Z" : " UTC"}`));
  if (Number.isNaN(time)) return null;
  return text.includes(":") ? new Date(time).toISOString() : new Date(time).toISOString().slice(0, 10);
}
