import type { PageRecipe } from "../../../model/document.ts";
import { isNamed } from "../content/names.ts";
import { BLOCKS, closest, type Element, findAll, isElement, isHeading, type Node, oneLine, rawTextOf } from "../dom.ts";
import { INGREDIENTS_HEADING, OTHER_HEADING, SERVINGS, STEPS_HEADING } from "../words/recipes.ts";
import { isMeasured } from "./amounts.ts";

interface Line {
  text: string;
  /** The block that the line is in. */
  block: Element;
}

const MENTIONS_INGREDIENTS =
  /ingr[eé&]|zutaten|składniki|(?:ll|what you) need|ингредиенты|υλικά|hozzávalók|suroviny|ainekset|malzemeler|材料|食材|재료/i;
const UNREAD = new Set(["script", "style", "template", "svg", "nav", "select", "footer", "title", "button"]);
const INGREDIENT_NAMES: ReadonlySet<string> = new Set(["ingredient", "ingredients", "ingredienti"]);
const LIST_MARKER = /^(?:[-–•*▢□☐·] ?|\d{1,2}[.)] )/;
const LONGEST_INGREDIENT = 160;

/** A recipe that has no markup: lines with amounts, under a heading such as "Ingredients". */
export function plainRecipe(root: Element): Pick<PageRecipe, "ingredients" | "steps" | "servings"> | null {
  if (!MENTIONS_INGREDIENTS.test(rawTextOf(root))) return null;
  const lines = linesOf(root);
  const under = (heading: RegExp): Line[][] =>
    lines.flatMap(({ text }, at) => text.length < 60 && heading.test(text) ? [lines.slice(at + 1, at + 120)] : []);
  const named = new Set(findAll(root, (list) => list.name === "ul" && isNamed(list, INGREDIENT_NAMES)));
  const inNamedLists = named.size ? lines.filter(({ block }) => closest(block, (outer) => named.has(outer))) : [];
  const ingredients = [...under(INGREDIENTS_HEADING).map(ingredientLines), inNamedLists].find(isIngredientList);
  if (!ingredients) return null;
  const afterIngredients = lines.slice(lines.indexOf(ingredients.at(-1)!) + 1);
  const steps = [...under(STEPS_HEADING), afterIngredients].map(stepLines).find((found) => found.length) ?? [];
  const start = lines.indexOf(ingredients[0]);
  const nearby = lines.slice(Math.max(0, start - 15), start + 40).map(({ text }) => text).join("\n").match(SERVINGS);
  const textOf = ({ text }: Line): string => text;
  return {
    ingredients: ingredients.map(textOf),
    steps: steps.map(textOf),
    servings: Number(nearby?.[1] ?? nearby?.[2]) || null,
  };
}

function isIngredientList(lines: Line[]): boolean {
  const measured = lines.filter(({ text }) => isMeasured(text)).length;
  return measured >= 2 && measured >= lines.length * 0.4;
}

/** The lines that share the first ingredient's kind of block. Headings of groups, such as "For the sauce", are skipped. */
function ingredientLines(lines: Line[]): Line[] {
  const found: Line[] = [];
  let skipped = 0;
  for (const line of lines) {
    const { text, block } = line;
    if (STEPS_HEADING.test(text) || OTHER_HEADING.test(text) || skipped > (found.length ? 1 : 4)) break;
    const fits = found.length ? block.name === found[0].block.name : block.name === "li" || isMeasured(text);
    const isSentence = text.length > LONGEST_INGREDIENT ||
      (text.length > 50 && text.endsWith(".") && !isMeasured(text));
    if (found.length && (isSentence || isNumbered(block) !== isNumbered(found[0].block))) break;
    if (fits && !isSentence && !isHeading(block) && !text.endsWith(":") && !SERVINGS.test(text)) {
      found.push(line);
      skipped = 0;
    } else skipped++;
  }
  return found;
}

function stepLines(lines: Line[]): Line[] {
  const start = lines.slice(0, 3).findIndex(({ text, block }) =>
    !isHeading(block) && (text.length > 25 || isNumbered(block))
  );
  if (start < 0) return [];
  const rest = lines.slice(start);
  const end = rest.findIndex(({ text, block }) =>
    block.name !== rest[0].block.name || OTHER_HEADING.test(text) || INGREDIENTS_HEADING.test(text)
  );
  return end < 0 ? rest : rest.slice(0, end);
}

function isNumbered(block: Element): boolean {
  return !!block.parent && isElement(block.parent) && block.parent.name === "ol";
}

/** The page as a reader sees it, line by line. A list item or a table row is one line, however it is laid out. */
function linesOf(root: Element): Line[] {
  const lines: Line[] = [];
  let pending = "";
  const endLine = (block: Element): void => {
    if (pending.trim()) lines.push({ text: oneLine(pending).replace(LIST_MARKER, ""), block });
    pending = "";
  };
  const visit = (node: Node, block: Element): void => {
    if (node.nodeType === 3) pending += node.data;
    if (!isElement(node) || UNREAD.has(node.name)) return;
    if (node.name === "br") return endLine(block);
    if (!BLOCKS.has(node.name)) return node.children.forEach((child) => visit(child, block));
    endLine(block);
    const row = node.name === "li" || node.name === "tr" ? rawTextOf(node) : "";
    const isOneLine = row && oneLine(row).length < 600 &&
      !findAll(node, ({ name }) => name === "li" || name === "br").length;
    if (isOneLine) pending = row;
    else node.children.forEach((child) => visit(child, node));
    endLine(node);
  };
  visit(root, root);
  return lines;
}
