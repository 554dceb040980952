import { type Address, addressIn, withWholeScheme } from "./address.ts";
import type { Doubt } from "../reasons.ts";
import { plainWord, type Token } from "./tokens.ts";
import { PACKAGE_ROOTS, PAIRED_WORDS, PROSE_WORDS } from "../words.ts";

/** Whether the next token is part of a link, and whether that answer could be wrong. */
export interface Seam {
  join: boolean;
  doubt?: Doubt;
}

/** How much of its line a link left free. With room to spare, it ended there by choice. */
export type Room = "spare" | "unknown" | "little" | "none" | "typed";

interface Setting {
  typed: boolean;
  /** The link opens its line, and the paragraph ends with that line. */
  setApart: boolean;
}

const APART: Seam = { join: false };
const JOINED: Seam = { join: true };

const SPLIT_SCHEME = /https?(?::\/{0,2})?$/i;
const WHOLE_SCHEME = /https?:(?:\/\/?$|\/\/[\w-]|\/[\w-]{1,63}\.|$)/i;
const OPEN_HOST = /(?:https?:\/\/(?:www\.)?[\w-]{0,63}|www)\.?$/i;
const HYPHEN_IN_HOST = /(?:^|:\/\/)[a-z\d.-]{0,62}[a-z\d]-$/;
const PLAIN_WORD = /^\p{L}{4,}[.,!?]?$/u;
const HOST_PIECE = /^\.?[a-z\d][a-z\d-]{0,62}(?:[./]|$)/;
const NAME = /^\(?[a-z\d][a-z\d.-]{1,62}$/i;
const ENDING_THEN_PATH = /^\.?(?:com|org|net|io|dev|app|it|co|be|ly)\/\w/;
const DOT_ENDING = /^\.(?:com|org)\b/;
const OPEN_END = /[-_=&%+~#]$/;
const OPENS_WITH_MARK = /^(?:[/?&=_%-][\w%@~]|\.[a-z]{2,5}(?:[/?#.,)]|$))/;
const PATH_MARK = /\w[/=_%]\w|\w\/$|\w[?&]\w{1,30}=|\.(?:html?|php|aspx?|pdf)\b/;
const INNER_SLASH = /\w[/=]\w/;
const SLUG = /[a-z\d]-[a-z\d]|[a-z]\d|\d[a-z]|^\d{4,}|[a-z][A-Z]/;
const LINK_PIECE = /^[\w/?&=%.~+-][\w/?&=%.~+#@:,;!()…-]*$/;
const SENTENCE_START = /^\p{Lu}\p{Ll}*[.,:!?]?$/u;
const LIST_MARK = /^(?:\d{1,2}[.)]|[-.]+)$/;
const NUMBERS = /^\d{1,2}(?:[/.]\d{1,4}){1,2}$|^\d[\d.,]{0,6}[a-zKM]{1,2}$/;
const OWNER_ONLY = /(?:github|gitlab)\.com\/(?:[\w-]{1,39}\/)?$/i;
/** No editor wraps a line shorter than this. */
const SHORTEST_WRAPPED = 20;
const ENDS_IN_WORD = /[\p{L}\d]$/u;

/** Whether the space between two tokens of a line is one that OCR put into a link. */
export function acrossGap(text: string, next: Token, { typed, setApart }: Setting): Seam {
  if (mendsScheme(text, next.text)) return JOINED;
  if (typed) return APART;
  if (mendsHost(text, next.text)) return JOINED;
  const address = openAddress(text);
  if (!address || !mayContinue(next.text)) return APART;
  if (OPENS_WITH_MARK.test(next.text) && !next.text.startsWith("-")) return JOINED;
  if (next.text === "/" || next.text === "_") {
    return { join: !next.last && isFull(address), doubt: isFull(address) ? "spaced" : undefined };
  }
  if (!isFull(address) && !text.endsWith("/")) return APART;
  if (isProse(next.text)) return APART;
  if (OPEN_END.test(text) || OWNER_ONLY.test(text) || looksLikePath(next.text) || next.text.startsWith("-")) {
    return { join: true, doubt: "spaced" };
  }
  // A link that is set apart mostly has the line to itself, so one more word may be its own end.
  const strayEnd = setApart && next.last;
  const mayBelong = strayEnd || SLUG.test(next.text) || next.text.length <= 2;
  return mayBelong && (text.endsWith("/") || ENDS_IN_WORD.test(text)) ? { join: false, doubt: "spaced" } : APART;
}

/** Whether a link at the end of a line goes on with the first token of the line below. */
export function acrossLines(text: string, next: Token, room: Room): Seam {
  if (mendsScheme(text, next.text) || mendsHost(text, next.text)) return JOINED;
  if (HYPHEN_IN_HOST.test(text.slice(-80)) && isBareAddress(next.text)) {
    return text.includes("://") ? JOINED : { join: true, doubt: "wrapped" };
  }
  const address = openAddress(text);
  if (address && breaksInHost(address, next.text, room)) return { join: true, doubt: "wrapped" };
  if (!address || !mayContinue(next.text) || next.text === "/") return APART;
  const prose = isProse(next.text) || SENTENCE_START.test(next.text);

  if (OPEN_END.test(text)) {
    if (!prose || next.last && room !== "typed" && room !== "spare") return JOINED;
    return room === "typed" ? APART : { join: room !== "spare", doubt: "wrapped" };
  }
  if (room === "spare") return APART;
  if (OPENS_WITH_MARK.test(next.text)) {
    return room === "typed" && !next.last && !looksLikePath(next.text) ? APART : JOINED;
  }
  if (text.endsWith("?")) return next.text.includes("=") ? JOINED : APART;
  if (text.endsWith("/")) return afterSlash(text, next, prose, room);
  if (text.endsWith(".")) {
    return room !== "typed" && !prose && (looksLikePath(next.text) || next.last || !address.site)
      ? { join: true, doubt: "wrapped" }
      : APART;
  }
  return insideWord(address, next, prose, room);
}

/** A hyphen at the end of the line may have gone unread, so a join inside a word is never certain. */
function insideWord(address: Address, next: Token, prose: boolean, room: Room): Seam {
  if (room === "typed" && (address.text.length < SHORTEST_WRAPPED || !INNER_SLASH.test(next.text))) return APART;
  if (looksLikePath(next.text) && (isFull(address) || room === "none")) return { join: true, doubt: "wrapped" };
  if (room === "typed" || !isFull(address) || !ENDS_IN_WORD.test(address.text)) return APART;
  const startsSentence = isProse(next.text) && next.text.length > 2 && !next.last;
  if (startsSentence || (next.text.includes(".") && PACKAGE_ROOTS.has(next.text.split(".")[0]))) return APART;
  if (room === "none") return { join: !prose && (next.last || !PLAIN_WORD.test(next.text)), doubt: "wrapped" };
  const fragment = !prose && (SLUG.test(next.text) || (room === "little" && (next.last || next.text.length <= 2)));
  return fragment ? { join: room === "little", doubt: "wrapped" } : APART;
}

function afterSlash(text: string, next: Token, prose: boolean, room: Room): Seam {
  if (looksLikePath(next.text) || (OWNER_ONLY.test(text) && (next.last || !prose))) return JOINED;
  if (!prose && SLUG.test(next.text)) return next.last || room !== "typed" ? JOINED : APART;
  if (room === "typed") return APART;
  if (prose) {
    return OWNER_ONLY.test(text) || (next.last && room !== "unknown") ? { join: false, doubt: "wrapped" } : APART;
  }
  return { join: next.last, doubt: "wrapped" };
}

/** As in `https://developer.m` over `ozilla.org/docs`, where the second half looks like a link of its own. */
function breaksInHost({ hasScheme, rest, site, text }: Address, next: string, room: Room): boolean {
  if (!hasScheme || rest || text.endsWith("/") || !HOST_PIECE.test(next) || isProse(next)) return false;
  return room !== "typed" && room !== "spare" && (!site || room === "none") && addressIn(text + next)?.site != null;
}

function mendsScheme(text: string, next: string): boolean {
  const half = SPLIT_SCHEME.exec(text.slice(-8))?.[0];
  if (!half) return false;
  return half.endsWith("//")
    ? next.includes(".") || (HOST_PIECE.test(next) && !isProse(next))
    : WHOLE_SCHEME.test(half + next);
}

function mendsHost(text: string, next: string): boolean {
  if (OPEN_HOST.test(text.slice(-80))) return (text.endsWith(".") || next.startsWith(".")) && HOST_PIECE.test(next);
  if (!NAME.test(text) || text.endsWith(".") === next.startsWith(".")) return false;
  return ENDING_THEN_PATH.test(next) || (DOT_ENDING.test(next) && !isProse(text));
}

/** The address that the text ends in, unless a bracket, a comma or an ellipsis has closed it. */
function openAddress(text: string): Address | null {
  const address = text.includes(".") || text.includes("://") ? addressIn(withWholeScheme(text)) : null;
  const open = address && !address.elided && ["", ".", "?"].includes(address.after);
  return open && (address.hasScheme || address.site) ? address : null;
}

/** More than a lone bare domain, which is too often a handle or the end of a sentence to be continued. */
function isFull({ hasScheme, rest }: Address): boolean {
  return hasScheme || rest !== "";
}

function isBareAddress(text: string): boolean {
  const address = addressIn(text);
  return address !== null && !address.before && !address.hasScheme && address.site !== null;
}

function mayContinue(text: string): boolean {
  if (!LINK_PIECE.test(text) || LIST_MARK.test(text) || NUMBERS.test(text)) return false;
  const own = addressIn(text);
  return !(own && own.before === "" && (own.hasScheme || own.site));
}

function looksLikePath(text: string): boolean {
  return PATH_MARK.test(text) &&
    !plainWord(text).split("/").every((word) => PAIRED_WORDS.has(word) || word.length === 1);
}

function isProse(text: string): boolean {
  return PROSE_WORDS.has(plainWord(text));
}
