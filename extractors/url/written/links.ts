import type { Code } from "../../../model/reading.ts";
import { isSocial } from "../../chrome/wording.ts";
import { bottom, right, wrapsTo } from "../../geometry.ts";
import type { Screen } from "../../screen.ts";
import { type Address, addressIn, hrefOf, withWholeScheme } from "./address.ts";
import { judgeBareDomain } from "./bare_domain.ts";
import type { Candidate, Verdict } from "../candidate.ts";
import type { Run } from "./joining.ts";
import type { Doubt } from "../reasons.ts";
import { boxOf, confidenceOf } from "./tokens.ts";
import { PLATFORM_SITES } from "../words.ts";

const MOST_LINKS_IN_A_RUN = 50;
const DANGLING = /[-=&%_]$/;
const LOCAL_HOST = /^(?:localhost|[\d.]{7,15}|\[.*\])$/;
const PROFILE_PATH = /^\/@[\w.]{1,30}\/?$/;
const MISREAD_ENDING = /(?<=^[^/]{3,63}|:\/\/[^/]{3,63})\.(?:corn|c0m|i0|1o|lo(?=\/))(?=\/|$)/;
const SPACE = /\s/;

/** Tiers 1 and 2: the full URLs and bare domains in the text. */
export function writtenLinks(runs: Run[], screen: Screen): Candidate[] {
  return runs.flatMap((run) => {
    const text = screen.typed ? run.text : mended(run.text);
    const doubt = run.doubt ?? (MISREAD_ENDING.test(run.text) && !screen.typed ? "misread" : undefined);
    const found: Candidate[] = [];
    let address = addressIn(text);
    for (let count = 0; address && count < MOST_LINKS_IN_A_RUN; count++) {
      const candidate = candidateOf(address, { ...run, doubt }, screen);
      if (candidate) found.push(candidate);
      address = address.after.startsWith("@") ? null : addressIn(address.after);
    }
    return found;
  });
}

/** QR codes that hold a link. Others hold Wi-Fi keys, contacts or tickets. */
export function codeLinks(codes: Code[]): Candidate[] {
  return codes.flatMap(({ text, box }) => {
    const raw = text.trim();
    const address = SPACE.test(raw) ? null : addressIn(raw);
    if (!address || address.before || !(address.hasScheme || (address.site && !address.after))) return [];
    // A code holds nothing but the link, so a closing mark is part of it.
    const url = address.after ? URL.parse(raw)?.href ?? hrefOf(address) : hrefOf(address);
    return [{ url, raw, tier: address.hasScheme ? 1 : 2, boxes: [box], legibility: 1, exact: true }];
  });
}

function mended(read: string): string {
  return withWholeScheme(read.replace(MISREAD_ENDING, (ending) => (ending.length > 3 ? ".com" : ".io")));
}

function candidateOf(address: Address, run: Run, screen: Screen): Candidate | null {
  const inBar = inAddressBar(run, screen);
  const verdict = address.hasScheme ? judgeHost(address, screen) : judgeBareDomain(address, run, screen, inBar);
  if (verdict === "other" || isPlatformItself(address, screen)) return null;
  const doubt: Doubt | undefined = isCutOff(address, run, screen, inBar)
    ? "cutOff"
    : run.doubt ?? (verdict === "unsure" ? "maybeNotLink" : undefined);
  return {
    url: hrefOf(address),
    raw: address.text,
    tier: address.hasScheme ? 1 : 2,
    boxes: run.tokens.map(boxOf),
    legibility: Math.min(...run.tokens.map(confidenceOf)),
    exact: screen.typed ?? false,
    doubt,
  };
}

function judgeHost({ site, url, rest, elided }: Address, { typed }: Screen): Verdict {
  if (site) return url.username && !typed ? "unsure" : "link";
  const named = url.hostname.includes(".") || LOCAL_HOST.test(url.hostname);
  if (named) return typed ? "link" : "unsure";
  return rest || elided ? "unsure" : "other";
}

function isPlatformItself({ site, rest, hasScheme, url }: Address, { typed, platform }: Screen): boolean {
  if (!site || !PLATFORM_SITES.has(site) || (typed && hasScheme)) return false;
  const front = [site, `www.${site}`, `m.${site}`].includes(url.hostname) || site === "redd.it";
  return rest ? site === `${platform}.com` && !hasScheme && PROFILE_PATH.test(rest) : front;
}

/** Browsers show the address on a line of its own, near the top or the bottom of the screen. */
function inAddressBar({ tokens }: Run, { typed, width, height, platform, lines }: Screen): boolean {
  const [{ line }] = tokens;
  if (typed || isSocial(platform) || tokens.some((token) => token.line !== line)) return false;
  const length = tokens.reduce((sum, { text }) => sum + text.length, 0);
  const shortSide = Math.min(width, height);
  const atEdge = line.box.y < 0.24 * shortSide || bottom(line.box) > height - 0.34 * shortSide;
  return atEdge && line.text.length - length <= 10 && !lines.some(({ box }) => wrapsTo(box, line.box));
}

function isCutOff(address: Address, { tokens }: Run, { typed, width }: Screen, inBar: boolean): boolean {
  const last = tokens.at(-1)!;
  const following = last.line.text.slice(last.offset + last.text.length, last.offset + last.text.length + 3);
  if (address.elided) return address.rest !== "" || !address.site || address.before !== "" || !typed;
  if (typed) return false;
  const box = boxOf(last);
  if (following === " .." || following.startsWith(" …") || DANGLING.test(address.text)) return true;
  // Buttons take up the last third of an address bar, and it fades a long address out with no ellipsis.
  if (inBar && address.rest && right(box) > 0.6 * width) return true;
  return width - right(box) < 0.3 * box.height && width > 12 * box.height;
}
