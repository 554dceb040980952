import { decodeHTML, escapeUTF8 } from "entities";

const SPACES = /[\s\p{Cc}]+/gu;
const TAG = /<\/?[a-z][^<>]{0,2000}>/gi;
/** A closing tag shows that a title holds markup. `Vec<T>` and `The <dialog> element` have none. */
const MARKUP = /<\/[a-z][a-z\d]{0,9}>|<br ?\/?>/i;
const ENTITY = /&#?\w{1,32};/g;
const LONGEST_TITLE = 1000;
const BLANK_LINE = /\n[ \t\r]{0,99}\n/;
const MAIL_THEN_NAME = /^\S{1,200}@\S{1,200} \((.{1,200})\)$/;
const DAY_NAME = /^\p{L}{2,12}\.?, ?/u;
const WORD = /\p{L}{3,12}\.?/gu;
const ISO_WITHOUT_ZONE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)$/;
const ENDS_WITH_ZONE = /(?:[+-]\d\d:?\d\d|\d ?z|\b(?:gmt|utc?|[ecmp][sd]t))$/i;
/** Without a month's name or a leading year, `01/02/2024` could be either of two days. */
const UNAMBIGUOUS = /^\d{4}[-/]\d\d?[-/]\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).{0,12}\d\d/i;
// deno-fmt-ignore
const DATE_WORDS = new Map(Object.entries({
  CET: "+0100", CEST: "+0200", BST: "+0100", EET: "+0200", EEST: "+0300", MSK: "+0300", JST: "+0900", KST: "+0900",
  AEST: "+1000", AEDT: "+1100", GEN: "Jan", ENE: "Jan", MAG: "May", MAI: "May", GIU: "Jun", LUG: "Jul", AGO: "Aug",
  ABR: "Apr", SET: "Sep", OTT: "Oct", OKT: "Oct", DIC: "Dec", DEZ: "Dec",
}));

export function oneLine(text: string): string {
  return text.replace(SPACES, " ").trim().slice(0, LONGEST_TITLE).toWellFormed();
}

/** A title as plain text. RSS does not say whether its titles are HTML, and many are escaped once too often. */
export function plainTitle(text: string, isHtml: boolean = MARKUP.test(text)): string {
  return oneLine((isHtml ? text.replace(TAG, "") : text).replace(ENTITY, (entity) => decodeHTML(entity)));
}

export function textToHtml(text: string): string {
  const paragraphs = text.split(BLANK_LINE).map((paragraph) => paragraph.trim()).filter(Boolean);
  return paragraphs.map((paragraph) => `<p>${escapeUTF8(paragraph).replaceAll("\n", "<br>")}</p>`).join("");
}

/** RSS writes an author as `mail@example.org (Name)`. */
export function personName(text: string): string | null {
  const line = plainTitle(text);
  return MAIL_THEN_NAME.exec(line)?.[1] ?? (line || null);
}

/** A time in ISO 8601, or null if it cannot be told. One with no zone is taken as UTC, so that every machine agrees. */
export function isoTime(text: string): string | null {
  const tidy = oneLine(text).slice(0, 100).replace(DAY_NAME, "").replace(ISO_WITHOUT_ZONE, "$1T$2Z")
    .replace(WORD, (word) => DATE_WORDS.get(word.toUpperCase().replace(".", "")) ?? word);
  if (!UNAMBIGUOUS.test(tidy)) return null;
  const time = Date.parse(ENDS_WITH_ZONE.test(tidy) ? tidy : `${tidy} UTC`);
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

/** The absolute address, if it is a web address. */
export function webLink(address: string, base: string | URL): string | null {
  const url = address.trim() ? URL.parse(address.trim(), base) : null;
  return url && ["http:", "https:"].includes(url.protocol) ? url.href : null;
}
