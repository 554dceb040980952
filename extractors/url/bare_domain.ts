import type { Screen } from "../screen.ts";
import type { Address } from "./address.ts";
import type { Verdict } from "./candidate.ts";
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
  PROSE_WORDS,
  USUAL_ENDINGS,
} from "./words.ts";

const CODE_AFTER = /^(?:[([=]|\.\w)/;
const CODE_LINE = /[;{]$|^(?:import|package|from|using) [\w.]{1,99}(?:$| import )| [=!]?== | = |=>/;
const MIXED_CASE_ENDING = /\.(?:[A-Z][a-z]+|[a-z]+[A-Z]\w*)$/;
const LOWER_THEN_CAPITALS = /[a-z]\.[A-Z]+$/;
const NO_NAME = /^(?:\d+|.)$/;
const SHORT_NAME = 3;

/** Whether a dotted name without a scheme is an address, rather than a handle, file, package or lost space. */
export function judgeBareDomain(address: Address, run: Run, screen: Screen, inAddressBar: boolean): Verdict {
  const { site, host, rest, after } = address;
  const labels = host.toLowerCase().split(".");
  const ending = labels.at(-1)!;
  if (!site) return labels[0] === "www" && labels.length > 2 ? "unsure" : "other";
  if (NOT_SITES.has(labels.join(".")) || CODE_AFTER.test(after)) return "other";
  if (labels[0] === "www" || KNOWN_SITES.has(site)) return "link";
  if (PACKAGE_ROOTS.has(labels[0]) && !PLAIN_ENDINGS.has(ending)) return "other";

  const name = site.split(".")[0];
  const usual = PLAIN_ENDINGS.has(ending) || USUAL_ENDINGS.has(ending);
  if (rest.startsWith("/")) {
    if (usual) return "link";
    return NO_NAME.test(name) || MIXED_CASE_ENDING.test(host) ? "other" : FILE_ENDINGS.has(ending) ? "unsure" : "link";
  }

  const [{ line, index }] = run.tokens;
  const cue = plainWord(address.before || (run.previous?.text ?? ""));
  if (NO_NAME.test(name) || (line.text.length < 200 && CODE_LINE.test(line.text))) return "other";
  if (PLAIN_ENDINGS.has(ending) && !MIXED_CASE_ENDING.test(host)) return HANDLE_CUES.has(cue) ? "unsure" : "link";
  if (MIXED_CASE_ENDING.test(host) || HANDLE_CUES.has(cue) || PROSE_WORDS.has(name)) return "other";
  if (labels.join(".") === screen.account) return "other";
  if (FILE_ENDINGS.has(ending)) return inAddressBar && screen.platform === "browser" ? "link" : "other";

  const announced = LINK_CUES.has(cue);
  const social = screen.platform !== null && screen.platform !== "browser";
  // Handles are in lower case and open their line. Link stickers are in capitals.
  const placedLikeHandle = index === 0 && host === host.toLowerCase() && !announced;
  if (social && placedLikeHandle) return usual && labels.length === 2 && run.tokens[0].last ? "unsure" : "other";
  if (usual) {
    const odd = name.length < SHORT_NAME || LOWER_THEN_CAPITALS.test(host) ||
      (!announced && !inAddressBar && labels.length > 2 && placedLikeHandle && !run.tokens[0].last);
    return odd ? "unsure" : "link";
  }
  if (announced) return PROSE_WORDS.has(ending) || !screen.typed && social ? "unsure" : "link";
  const alone = run.tokens[0].last && line.text.length <= address.text.length + 2;
  return alone && name.length >= SHORT_NAME ? "unsure" : "other";
}
