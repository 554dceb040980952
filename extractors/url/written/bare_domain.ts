import { isSocial } from "../../chrome/wording.ts";
import type { Screen } from "../../screen.ts";
import type { Address } from "./address.ts";
import type { Verdict } from "../candidate.ts";
import type { Run } from "./joining.ts";
import { plainWord } from "./tokens.ts";
import {
  FILE_ENDINGS,
  HANDLE_CUES,
  KNOWN_SITES,
  LINK_CUES,
  NOT_SITES,
  PACKAGE_ROOTS,
  PLAIN_ENDINGS,
  PRODUCT_ENDINGS,
  PROSE_WORDS,
  USUAL_ENDINGS,
} from "../words.ts";

const CODE_AFTER = /^(?:[([=]|\.\w)/;
const CODE_LINE = /[;{]$|^(?:import|package|from|using) [\w.]{1,99}(?:$| import )| [=!]?== | = |=>/;
const MIXED_CASE_ENDING = /\.(?:[A-Z][a-z]+|[a-z]+[A-Z]\w*)$/;
const LOWER_THEN_CAPITALS = /[a-z]\.[A-Z]+$/;
const NO_NAME = /^(?:\d+|.)$/;
const SHORT_NAME = 3;
const LONGEST_CODE_LINE = 200;

/** Whether a dotted name without a scheme is an address, rather than a handle, file, package or lost space. */
export function judgeBareDomain(address: Address, run: Run, screen: Screen, inAddressBar: boolean): Verdict {
  const { site, host, rest, after } = address;
  const labels = host.toLowerCase().split(".");
  const ending = labels.at(-1)!;
  if (!site) return labels[0] === "www" && labels.length > 2 ? "unsure" : "other";
  if (NOT_SITES.has(labels.join(".")) || CODE_AFTER.test(after)) return "other";
  if (labels[0] === "www" || KNOWN_SITES.has(site)) return "link";
  if (isPackageId(labels, site)) return "other";

  const name = site.split(".")[0];
  const nameless = NO_NAME.test(name) || MIXED_CASE_ENDING.test(host);
  if (rest.startsWith("/")) {
    if (PLAIN_ENDINGS.has(ending) || isUsual(ending)) return "link";
    return nameless ? "other" : FILE_ENDINGS.has(ending) ? "unsure" : "link";
  }
  const { text } = run.tokens[0].line;
  const cue = plainWord(address.before || (run.previous?.text ?? ""));
  const inCode = text.length < LONGEST_CODE_LINE && CODE_LINE.test(text);
  if (nameless || inCode || cue.endsWith("_") || cue === "@") return "other";
  if (PLAIN_ENDINGS.has(ending)) return HANDLE_CUES.has(cue) ? "unsure" : "link";
  if (HANDLE_CUES.has(cue) || (PROSE_WORDS.has(name) && !LINK_CUES.has(cue)) || labels.join(".") === screen.account) {
    return "other";
  }
  if (FILE_ENDINGS.has(ending)) return inAddressBar && screen.platform === "browser" ? "link" : "other";

  const place = { labels, name, announced: LINK_CUES.has(cue), lowerCase: host === host.toLowerCase(), run };
  if (LOWER_THEN_CAPITALS.test(host)) return isUsual(ending) ? "unsure" : "other";
  return isSocial(screen.platform) ? amongHandles(place, screen) : elsewhere(place);
}

/** A dotted name with no path and an ending that settles nothing, and how it stands in its line. */
interface Place {
  labels: string[];
  name: string;
  announced: boolean;
  lowerCase: boolean;
  run: Run;
}

/** Handles are in lower case, and on Instagram they open each comment. Link stickers are in capitals. */
function amongHandles(place: Place, { platform }: Screen): Verdict {
  const { labels, name, announced, lowerCase, run } = place;
  const [ending, [{ index, last }]] = [labels.at(-1)!, run.tokens];
  if (!isUsual(ending)) {
    return announced || (!lowerCase && index <= 1 && last) || (index > 0 && endsInCountry(place)) ? "unsure" : "other";
  }
  if (announced || !lowerCase) return name.length < SHORT_NAME ? "unsure" : "link";
  if (labels.length > 2 && !PRODUCT_ENDINGS.has(ending)) return "other";
  if (index > 0) return PRODUCT_ENDINGS.has(ending) ? "link" : "unsure";
  return platform === "instagram" && !last && !run.previous ? "other" : "unsure";
}

function elsewhere(place: Place): Verdict {
  const { labels, name, announced, lowerCase, run } = place;
  const [ending, [{ index, last }]] = [labels.at(-1)!, run.tokens];
  if (isUsual(ending)) {
    const signsCaption = labels.length > 2 && lowerCase && index === 0 && !last && !announced;
    return name.length < SHORT_NAME || signsCaption ? "unsure" : "link";
  }
  if (announced) return PROSE_WORDS.has(ending) ? "unsure" : "link";
  return (index === 0 && last && name.length >= SHORT_NAME) || endsInCountry(place) ? "unsure" : "other";
}

/** A package is named by a domain backwards, so it opens with what would be an ending. */
function isPackageId(labels: string[], site: string): boolean {
  if (PLAIN_ENDINGS.has(labels.at(-1)!)) return false;
  const subdomains = labels.length - site.split(".").length;
  return PACKAGE_ROOTS.has(labels[0]) || (subdomains >= 2 && (isUsual(labels[0]) || labels[0].length === 2));
}

/** A country's ending lent to a product, as in `remove.bg`. One that is also a word is more often a lost space. */
function endsInCountry({ labels, name, lowerCase }: Place): boolean {
  return lowerCase && labels.length === 2 && labels[1].length === 2 && name.length > SHORT_NAME &&
    !PROSE_WORDS.has(labels[1]);
}

function isUsual(ending: string): boolean {
  return PRODUCT_ENDINGS.has(ending) || USUAL_ENDINGS.has(ending);
}
