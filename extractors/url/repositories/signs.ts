import type { Line } from "../../../model/reading.ts";

const STARS =
  /\d ?k? ?(?:stars?|stelle)\b|^\W{0,3}(?:star|stars|starred|stargazers)\b(?: [\d.,]{1,7}k?)?$|[★☆⭐] ?\d[\d.,]{0,6}k/i;
const FORKS = /\bforks?\b(?! (?:and|or|to|until)\b)/i;
const NAMED = /git ?hub/i;
const SIGNS = [
  STARS,
  FORKS,
  NAMED,
  /\bpull ?requests?\b/i,
  /^\W{0,3}(?:\d{1,6} )?issues(?: \d{1,6})?$|\d issues\b/i,
  /\bstars (?:today|this (?:week|month))/i,
  /\b(?:Python|TypeScript|JavaScript|Rust|Kotlin|Java|Jupyter Notebook)\b/,
  /\dk stars\b/i,
  /\bcommits?\b/i,
  /\breadme\b/i,
  /(?:^|[\s(])public(?: archive| template)?\)?$/i,
  /\b(?:MIT|A?GPL|Apache|BSD)\b.{0,12}licen[sc]e/i,
  /\b(?:watchers|contributors)\b/i,
  /\brepo(?:s|sitory|sitories)?\b/i,
  /\bopen[ -]?source\b/i,
];
const OTHER_HOST =
  /\bmerge requests?\b|\bmodel card\b|\bhugging ?face\b|\bdocker ?hub\b|^\W{0,3}(?:gitlab|codeberg|gitea|bitbucket)(?:\.com|\.org)?$/i;

/** What a screen shows of being about GitHub repositories. */
export interface RepositorySigns {
  /** How many different signs there are, such as stars, forks and a licence. */
  count: number;
  named: boolean;
  starsAndForks: boolean;
  /** Another site that writes `owner/name` is named. */
  otherHost: boolean;
}

export function repositorySigns(lines: Line[]): RepositorySigns {
  const shows = (sign: RegExp): boolean => lines.some(({ text }) => sign.test(text));
  const seen = SIGNS.filter(shows);
  return {
    count: seen.length,
    named: seen.includes(NAMED),
    starsAndForks: seen.includes(STARS) && seen.includes(FORKS),
    otherHost: shows(OTHER_HOST),
  };
}

export function isStarCount({ text }: Line): boolean {
  return STARS.test(text);
}
