import type { Screen } from "../screen.ts";
import type { Candidate } from "./candidate.ts";
import { mayHideSlip, nearlyKnown, shapeOf, siteMeantBy, wordsOf } from "./slips.ts";

/** Under this, the engine hesitated over some letter of the link. */
const LEGIBLE = 0.75;
const SCHEME_AND_WWW = /^https?:\/\/(?:www\.)?/;
const CASELESS_PATHS = /^(?:github|gitlab)\.com\/[^/]+\/[^/]+$/;

/** Weighs the candidates against each other: one for each link, in doubt where its letters may be wrong. */
export function weigh(candidates: Candidate[], screen: Screen): Candidate[] {
  const mended = candidates.map((candidate) => (candidate.exact ? candidate : withKnownSite(candidate)));
  const sightings = Map.groupBy(mended, (candidate) => screen.typed ? keyOf(candidate) : shapeOf(keyOf(candidate)));
  const links = [...sightings.values()].flatMap((group) => merge(group, screen));
  return screen.typed ? links : links.filter((link) => !links.some((other) => isPieceOf(link, other)));
}

function keyOf({ url, raw }: Candidate): string {
  const key = (url ?? raw).replace(SCHEME_AND_WWW, "");
  const trimmed = key.endsWith("/") ? key.slice(0, -1) : key;
  return CASELESS_PATHS.test(trimmed) ? trimmed.toLowerCase() : trimmed;
}

function withKnownSite(candidate: Candidate): Candidate {
  const slip = candidate.url ? siteMeantBy(new URL(candidate.url).hostname) : null;
  if (!slip) return candidate;
  // A look-alike domain can be real, so the mended link is accepted only if the screen shows it a second time.
  return { ...candidate, url: candidate.url!.replace(slip.read, slip.meant), doubt: candidate.doubt ?? "misread" };
}

function merge(group: Candidate[], screen: Screen): Candidate[] {
  const exact = group.filter((candidate) => candidate.exact);
  if (!screen.typed && exact.length > 1) return [...new Map(exact.map((code) => [code.url, code])).values()];
  const [best] = group.toSorted((a, b) =>
    Number(b.exact) - Number(a.exact) || Number(!!a.doubt) - Number(!!b.doubt) || a.tier - b.tier ||
    b.legibility - a.legibility
  );
  const link = { ...best, boxes: group.flatMap(({ boxes }) => boxes) };
  if (link.exact || link.doubt || !link.url) return [link];
  if (group.some((other) => keyOf(other) !== keyOf(link))) return [{ ...link, doubt: "twoSpellings" }];
  const legible = group.some(({ legibility }) => legibility >= LEGIBLE) || group.length > 1 || isEchoed(link, screen);
  const suspect = mayHideSlip(link.raw) || nearlyKnown(new URL(link.url).hostname);
  return [legible && !suspect ? link : { ...link, doubt: "misread" }];
}

/** Whether every word of a repository's path is also written elsewhere on the screen, as under an app's name. */
function isEchoed(link: Candidate, { all }: Screen): boolean {
  const key = keyOf(link);
  if (!CASELESS_PATHS.test(key)) return false;
  const elsewhere = new Set(
    all.filter(({ text }) => !text.includes(link.raw)).flatMap(({ text }) => wordsOf(text.toLowerCase())),
  );
  return wordsOf(key.slice(key.indexOf("/"))).every((word) => elsewhere.has(word));
}

/** A cut-off or broken copy of another link, or the lone domain that a preview card shows under it. */
function isPieceOf(link: Candidate, other: Candidate): boolean {
  if (link === other || link.exact || !other.url) return false;
  const [part, whole] = [keyOf(link), keyOf(other)];
  if (part.length >= whole.length) return false;
  const loneDomain = link.tier === 2 && !part.includes("/");
  if (whole.startsWith(part)) return link.doubt === "cutOff" || (loneDomain && whole[part.length] === "/");
  return loneDomain && whole.endsWith(part) && !whole.endsWith(`.${part}`) && part.length < 8;
}
