import { CONNECTIVES, ITALIAN_SIZES, MANNERS, PREPARATIONS, REMARK_OPENERS, SIZES } from "../words/descriptors.ts";
import { namesFood } from "../words/foods.ts";
import { anyOf } from "../words/vocabulary.ts";

/** `bare` names the food alone ("eggs"). `shown` also keeps the size or preparation in front of it ("large eggs"). */
export type Naming = "bare" | "shown";

export interface Named {
  name: string;
  notes: string[];
}

const PREPARATION = `(?:${anyOf(MANNERS)}[ -]){0,2}${anyOf(PREPARATIONS)}(?!-)`;
const SIZE = `${anyOf(SIZES)}(?!-)`;
const DESCRIPTOR = `(?:${PREPARATION}|${SIZE})`;

const BRACKETED = /[([]([^()[\]]*)(?:[)\]]+|$)/g;
const OF = /^(?:(?:each )?of (?:an? |the )?|each |di |d['’] ?)/i;
const DESCRIPTORS = new RegExp(`(?<![\\p{L}-])${DESCRIPTOR}(?:(?:,? (?:and|or|to)|,)? ${DESCRIPTOR}){0,4},?`, "giu");
const LAST_SIZE = new RegExp(` (${anyOf(ITALIAN_SIZES)})$`, "iu");
const REMARK = new RegExp(
  ` (?:${anyOf(REMARK_OPENERS)}|or (?=\\d)|o (?=\\d)|(?=\\d{1,4} ?(?:g|ml)$)|\\+ )|[;:*]| [-–—] `,
  "iu",
);
const OPENS_AS_REMARK = new RegExp(`^(?:(?:and|or|but) )?(?:${PREPARATION}|${anyOf(REMARK_OPENERS)})`, "iu");
const UNFINISHED = new RegExp(`(?: ${anyOf(CONNECTIVES)}|\\([^)]*|\\p{L}-)$`, "u");
const COMMA = /,(?!\d)|(?<!\d),/;
const LAST_OF_A_LIST = /(?:^| )(?:or|and\/or) \p{L}/u;
const PARTICIPLE_FIRST = /^\p{L}+ed (?:in|with|to|from) /u;
const LAST_AND = / (?:and|or)$/i;
const JOINING_WORD = /^(?:and|or|in|into|with|then|but|to|until|on) /i;
const ADJECTIVES_ONLY =
  /^(?:\S+(?:less|ed|-in|-on)|fresh|ripe|firm|cold|hot|warm|raw|whole|lean|thick|thin|soft|plain|sweet)$/i;
const EDGE_PUNCTUATION = /^[\s,;:.*/–—-]+|(?<![\s,;:!*–—-])[\s,;:!*–—-]+$/g;
const FINAL_STOP = /(?<=\p{L}{2})\.+$/u;
const SPACES = /\s+/g;
const SPACE_BEFORE_COMMA = / ,/g;

export function trimmed(text: string): string {
  return text.replace(SPACES, " ").replace(SPACE_BEFORE_COMMA, ",").replace(EDGE_PUNCTUATION, "").replace(
    FINAL_STOP,
    "",
  );
}

/** True for text that can only add to an ingredient, such as "finely chopped" or "to taste". */
export function opensAsRemark(text: string): boolean {
  return OPENS_AS_REMARK.test(text);
}

/** True for text that stops in the middle of a phrase. */
export function isUnfinished(text: string): boolean {
  return UNFINISHED.test(text);
}

/** How many comma-separated clauses the name takes: "boneless, skinless thighs" and "butter, lard or oil" take two. */
function clausesInName(clauses: string[]): number {
  let count = 1;
  const describesOnly = (clause: string): boolean => {
    const left = clause.replace(DESCRIPTORS, "").trim();
    return left === "" || ADJECTIVES_ONLY.test(left);
  };
  while (count < clauses.length && describesOnly(clauses[count - 1])) count++;
  for (let next = count; next < clauses.length; next++) {
    const clause = clauses[next].split(REMARK)[0];
    if (
      opensAsRemark(clause) || !namesFood(clause) || PARTICIPLE_FIRST.test(clause) || REMARK.test(clauses[next - 1])
    ) break;
    // A lone ", or …" offers a substitute rather than ending a list.
    if (LAST_OF_A_LIST.test(clause)) return next === count && clause.startsWith("or ") ? count : next + 1;
  }
  return count;
}

/** Splits what is left of a line, once its amount is gone, into the food's name and remarks on it. */
export function readName(text: string, naming: Naming): Named {
  const bracketed: string[] = [];
  const outside = trimmed(text.replace(BRACKETED, (_, inside: string) => {
    bracketed.push(inside);
    return " ";
  })).replace(OF, "");
  const clauses = outside.split(COMMA).map((clause) => clause.trim());
  const count = clausesInName(clauses);
  const head = clauses.slice(0, count).join(", ");
  const remarkAt = REMARK.exec(head)?.index ?? head.length;
  const { name, notes } = withoutDescriptors(head.slice(0, remarkAt), naming);
  return { name, notes: [...notes, ...bracketed, head.slice(remarkAt), clauses.slice(count).join(", ")] };
}

function withoutDescriptors(text: string, naming: Naming): Named {
  const notes: string[] = [];
  let name = "";
  let from = 0;
  for (const match of text.matchAll(DESCRIPTORS)) {
    name += text.slice(from, match.index);
    from = match.index + match[0].length;
    // In "onion chopped into rings", all that follows the food is one remark.
    if (namesFood(name) && JOINING_WORD.test(text.slice(from).trimStart())) from = text.length;
    if (naming === "shown" && from < text.length) name += match[0];
    else notes.push(text.slice(match.index, from));
  }
  name = trimmed(name + text.slice(from)).replace(JOINING_WORD, "").replace(OF, "").replace(LAST_AND, "");
  const size = LAST_SIZE.exec(name);
  if (size) return { name: name.slice(0, size.index), notes: [...notes, size[1]] };
  return name ? { name, notes } : { name: trimmed(text), notes: [] };
}
