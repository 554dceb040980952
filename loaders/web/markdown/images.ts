import { absoluteUrl, childElements, type Element, parentOf } from "../dom.ts";

/** Scripts that load pictures late keep the real address in one of these, and a placeholder in `src`. */
const SOURCES = ["data-src", "data-lazy-src", "data-original", "data-lazy", "data-actualsrc", "src"];
const PLACEHOLDER = /\b(?:spacer|blank|pixel|placeholder|transparent|1x1)\.(?:gif|png|svg)\b/i;
const CANDIDATE_SEPARATOR = /,\s|(?<=\d[wx]),/;
const VIDEO_PLAYER = /^https?:\/\/(?:[\w-]+\.)?(?:youtube(?:-nocookie)?|vimeo|dailymotion)\.com\//;
const SMALLEST_PICTURE = 49;

/** The address of the picture that an `img` shows. Null for icons, trackers and placeholders. */
export function imageUrl(image: Element, baseUrl: string | URL): string | null {
  const { attribs } = image;
  if ([attribs.width, attribs.height].some((side) => side && Number(side) < SMALLEST_PICTURE)) return null;
  const parent = parentOf(image);
  const alternatives = parent?.name === "picture" ? childElements(parent) : [image];
  const addresses = [
    ...SOURCES.map((name) => attribs[name]),
    ...alternatives.map(({ attribs }) => largestOf(attribs["data-srcset"] ?? attribs.srcset)),
  ];
  for (const address of addresses) {
    const url = absoluteUrl(address, baseUrl);
    if (url && !PLACEHOLDER.test(url)) return url;
  }
  return null;
}

/** What a `video`, `audio` or `iframe` plays. Null for a frame that is not a video player. */
export function playerUrl(player: Element, baseUrl: string | URL): string | null {
  const sources = [player, ...childElements(player)].map(({ attribs }) => attribs["data-src"] ?? attribs.src);
  const url = absoluteUrl(sources.find(Boolean), baseUrl);
  return url && (player.name !== "iframe" || VIDEO_PLAYER.test(url)) ? url : null;
}

function largestOf(srcset: string | undefined): string | undefined {
  if (!srcset || srcset.startsWith("data:")) return undefined;
  const candidates = srcset.split(CANDIDATE_SEPARATOR).map((candidate) => candidate.trim().split(" "));
  const size = (candidate: string[]): number => parseFloat(candidate.at(-1) ?? "") || 1;
  return candidates.toSorted((a, b) => size(b) - size(a))[0][0];
}
