import { closest, createElement, type Element, findAll, parentOf, textOf } from "../dom.ts";
import { DATE_NAMES, POST_TRIMMINGS } from "../words/clutter.ts";
import { namesAuthor } from "./byline.ts";
import { removeMinor } from "./clutter.ts";
import { measure, type Sizes } from "./measure.ts";
import { isNamed, namesOf } from "./names.ts";

const POST_BODY =
  /\b(?:post|message|comment|reply|answer|question|topic|thread|user|msg) ?(?:body|content|text|message)\b|^(?:content|cooked|post|md|message|commtext|bb wrapper)$/;
const PROFILE_ADDRESS = /\/(?:u|users?|members?|profile|people)\/|member(?:list)?\.php|\/user-\d|user\?id=/;
const LONGEST_LABEL = 40;

/** A thread as its posts, each under its author and date. Null when the posts cannot be told from the rest. */
export function threadOf(root: Element): Element | null {
  const sizes = measure(root);
  const bodies = postBodies(root, sizes);
  const written = bodies.reduce((sum, body) => sum + sizes(body).prose, 0);
  if (!bodies.length || written < sizes(root).prose * 0.45) return null;
  const bodiesIn = new Map<Element, number>();
  for (const body of bodies) {
    for (let outer = parentOf(body); outer; outer = parentOf(outer)) {
      bodiesIn.set(outer, (bodiesIn.get(outer) ?? 0) + 1);
    }
  }
  const posts = bodies.map((body) => {
    const frame = closest(body, (outer) => outer === root || bodiesIn.get(parentOf(outer)!)! > 1)!;
    const byline = bylineOf(frame, body);
    removeMinor(body, 0.5, (element) => isNamed(element, POST_TRIMMINGS));
    return [createElement("hr", []), byline, createElement("div", [body])];
  });
  return createElement("div", posts.flat().slice(1));
}

/** Forum software gives every post's text the same markup, so the bodies are the best set of look-alikes. */
function postBodies(root: Element, sizes: Sizes): Element[] {
  const candidates = findAll(root, (element) => sizes(element).text > 0 && signatureOf(element) !== null);
  const groups = [...Map.groupBy(candidates, signatureOf).values()].map((group) => {
    const members = new Set(group);
    const outermost = group.filter((element) => !closest(parentOf(element)!, (outer) => members.has(outer)));
    const total = (of: (element: Element) => number): number => outermost.reduce((sum, body) => sum + of(body), 0);
    const weight = outermost.length > 1 ? 1 : 0.6;
    return {
      bodies: outermost,
      prose: total((body) => sizes(body).prose) * weight,
      text: total((body) => sizes(body).text),
    };
  });
  const most = Math.max(...groups.map(({ prose }) => prose));
  // Of the sets that hold nearly all the prose, the tightest has no profiles or signatures in it.
  return groups.filter(({ prose }) => prose >= most * 0.75).toSorted((a, b) => a.text - b.text)[0]?.bodies ?? [];
}

function signatureOf(element: Element): string | null {
  const { itemprop, component = "" } = element.attribs;
  if (itemprop === "text") return itemprop;
  return `${namesOf(element).join(" ")} ${component.replace("/", " ")}`.trim().match(POST_BODY)?.[0] ?? null;
}

function bylineOf(frame: Element, body: Element): Element {
  const around = findAll(frame, (element) => !closest(element, (outer) => outer === body));
  const label = (test: (element: Element) => boolean): string | undefined =>
    around.filter(test).map(textOf).find((text) => text.length > 1 && text.length <= LONGEST_LABEL);
  const author = label(({ attribs }) => PROFILE_ADDRESS.test(attribs.href ?? "")) ??
    label(namesAuthor);
  const date = label(({ name }) => name === "time") ?? label((element) => isNamed(element, DATE_NAMES));
  return createElement("p", [createElement("b", [author ?? ""]), author && date ? " · " : "", date ?? ""]);
}
