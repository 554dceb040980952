import { decodeHTML } from "entities";
import { type Element, oneLine, parseHtml, rawTextOf } from "./dom.ts";

/** One object of a page's JSON-LD. Any key may hold text, a number, an object or a list of those. */
export type Thing = Record<string, unknown>;

const CONTROL_CHARACTERS = /\p{Cc}/gu;
const TRAILING_COMMA = /,\s{0,200}(?=[\]}])/g;
const TYPE_PREFIX = /^.*[/:]/;
const TAG = /<\/?[a-z][^<>]{0,500}>/i;
const DEEPEST_THING = 8;

/** Every typed or identified object in these scripts, outermost first, through lists, `@graph` and nesting. */
export function thingsIn(scripts: Element[]): Thing[] {
  const things: Thing[] = [];
  let level = scripts.map((script) => parseLeniently(rawTextOf(script)));
  for (let depth = 0; depth < DEEPEST_THING && level.length; depth++) {
    const objects = level.flat(2).filter(isThing);
    for (const object of objects) if (object["@type"] || object["@id"]) things.push(object);
    level = objects.flatMap((object) => Object.values(object));
  }
  return things;
}

export function isThing(value: unknown): value is Thing {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A thing's types, without any `https://schema.org/` before them. */
export function typesOf(thing: Thing): string[] {
  return [thing["@type"]].flat().filter((type) => typeof type === "string").map((type) =>
    type.replace(TYPE_PREFIX, "")
  );
}

/** A value as a list of strings. An object gives its `key`, looked up among `things` when it is only a reference. */
export function valuesOf(value: unknown, key: string, things: Thing[] = []): string[] {
  return [value].flat(2).map((entry) => {
    if (!isThing(entry)) return entry;
    const id = entry["@id"];
    return entry[key] ?? entry["@value"] ?? (id && things.find((thing) => thing["@id"] === id && thing[key])?.[key]);
  }).flat().filter((entry) => typeof entry === "string" || typeof entry === "number").map(String).filter(Boolean);
}

/** The lines of a string that may hold tags and entities, which publishing tools escape once or even twice. */
export function plainLines(value: string): string[] {
  const decoded = decodeHTML(decodeHTML(value));
  return (TAG.test(decoded) ? rawTextOf(parseHtml(decoded)) : decoded).split("\n").map(oneLine).filter(Boolean);
}

/** Templates leave raw line breaks, trailing commas and comment wrappers in their JSON. */
function parseLeniently(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    const objects = source.slice(source.indexOf("{"), source.lastIndexOf("}") + 1);
    try {
      return JSON.parse(`[${objects.replace(CONTROL_CHARACTERS, " ").replace(TRAILING_COMMA, "")}]`);
    } catch {
      return null;
    }
  }
}
