import type { Element } from "../dom.ts";

const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;
const CLASS_SEPARATOR = /\s+/;
/** Classes that tell a state, a subject or a style, such as `has-sidebar` or `tag-cookies`, and not what a thing is. */
const DESCRIPTIVE_CLASS = /^(?:has|no|not|with|without|is|tag|category|categories|product_cat|product_tag)[-_]|[:[]/;
const NAMING_ATTRIBUTES = ["class", "id", "data-testid", "data-component"];
/** The id of these is made from their heading's words. */
const TITLED = new Set(["h1", "h2", "h3", "h4", "h5", "h6", "dt"]);

const known = new WeakMap<Element, string[]>();

/** The lower-cased words of an element's class and id: `postMeta_row` gives post, meta and row. */
export function namesOf(element: Element): string[] {
  let names = known.get(element);
  if (names) return names;
  names = [];
  for (const attribute of NAMING_ATTRIBUTES) {
    const value = element.attribs[attribute];
    if (!value || (attribute === "id" && isAnchor(element))) continue;
    for (const name of value.split(CLASS_SEPARATOR)) {
      if (!DESCRIPTIVE_CLASS.test(name)) { for (const word of name.match(WORD) ?? []) names.push(word.toLowerCase()); }
    }
  }
  known.set(element, names);
  return names;
}

export function isNamed(element: Element, words: ReadonlySet<string>): boolean {
  return namesOf(element).some((name) => words.has(name));
}

/** Manuals give each section the id of its heading, so a section on cookies would pass for a cookie notice. */
function isAnchor({ name, attribs, children }: Element): boolean {
  if (TITLED.has(name)) return true;
  if (name !== "section" && attribs.class !== "section") return false;
  return children.slice(0, 6).some((child) => "name" in child && TITLED.has(child.name));
}
