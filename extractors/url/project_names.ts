import type { Line } from "../../model/reading.ts";
import { paragraphsOf } from "../geometry.ts";
import type { Screen } from "../screen.ts";
import type { Candidate } from "./candidate.ts";
import { isStarCount, repositorySigns } from "./repositories/signs.ts";
import { PAGE_LABELS, PROSE_WORDS } from "./words.ts";

const THING = "(?:tool|app|website|site|project|library|repo|repository|extension|plugin|framework|editor|" +
  "strumento|applicazione|sito|progetto|libreria|estensione)";
const NAME = String.raw`["“']?([A-Za-z][\w.+-]{0,38}[\w+](?: [A-Z][\w+-]{1,20}){0,2})["”']?`;
const OPEN_SOURCE = "(?:[Oo]pen[ -]?[Ss]ource|[Ss]elf-hosted)";
const NAMINGS = [
  String.raw`\b${THING}\b[^.!?]{0,40}? (?:called|named|si chiama|chiamat[oa]) ${NAME}`,
  String.raw`\b(?:Tool|Project|[Rr]epo|[Rr]epository|Library|Progetto|Libreria)(?: name)?: ${NAME}(?![\w/:])`,
  String.raw`\b(?:[Ss]earch(?: for)?|[Ll]ook up|[Ff]ind|[Cc]heck out|[Cc]erca(?:te)?) ${NAME} (?:on|su) [Gg]it[Hh]ub`,
  String.raw`(?:^|[.!?] )${NAME}(?: is an?| è una?|:| [-–—])(?: [a-z,]{1,12}){0,3} ${OPEN_SOURCE}`,
].map((source) => new RegExp(source, "g"));
const HEADING = new RegExp(`^${NAME}$`);
const LINK_WITHHELD = /\blink (?:in|nella|nei) (?:bio|comment)|\bcomment\w? .{1,30} (?:for|per) (?:the|il) link/i;
const PRONOUN = /^(?:questo|questa|these|those|everything|mine)$/;
const MOST_NAMES = 5;

/** Tier 4: projects that are named without any address. */
export function projectNames(screen: Screen): Candidate[] {
  const named = paragraphsOf(screen.lines).flatMap(namesInSentences);
  return (named.length ? named : cardHeading(screen)).slice(0, MOST_NAMES);
}

function namesInSentences(paragraph: Line[]): Candidate[] {
  return paragraph.flatMap((line, index) => {
    const text = `${line.text} ${paragraph[index + 1]?.text ?? ""}`;
    return NAMINGS.flatMap((naming) => [...text.matchAll(naming)])
      .filter((match) => match.index < line.text.length)
      .flatMap(([, name]) => candidateOf(withinLine(name, line), line));
  });
}

/** A capital at the start of the next line begins a sentence more often than it continues a name. */
function withinLine(name: string, line: Line): string {
  const words = name.split(" ");
  while (words.length > 1 && !line.text.includes(words.join(" "))) words.pop();
  return words.join(" ");
}

/** The largest short line on a screen that promotes a repository. */
function cardHeading({ lines, all }: Screen): Candidate[] {
  const { named, starsAndForks } = repositorySigns(all);
  const promotes = lines.some((line) => isStarCount(line) || LINK_WITHHELD.test(line.text));
  if (!starsAndForks && !(named && promotes)) return [];
  return lines.filter(({ text }) => HEADING.test(text)).toSorted((a, b) => b.box.height - a.box.height)
    .flatMap((line) => candidateOf(line.text, line)).slice(0, 1);
}

function candidateOf(name: string, { box, confidence }: Line): Candidate[] {
  const word = name.split(" ")[0].toLowerCase();
  if (PROSE_WORDS.has(word) || PAGE_LABELS.has(word) || PRONOUN.test(word)) return [];
  return [{ url: null, raw: name, tier: 4, boxes: [box], legibility: confidence, exact: false, doubt: "nameOnly" }];
}
