import { DomUtils } from "htmlparser2";
import { absoluteUrl, type Element, findAll, parseHtml, removeAll } from "../web/dom.ts";
import { imageUrl } from "../web/markdown/images.ts";
import { Slots, type Template } from "./slots.ts";

export interface PageCopy {
  url: string;
  html: string;
  maxDepth: number;
}

/** The copy's own policy keeps it inert wherever it is opened, even if something was missed below. */
const PREAMBLE = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="` +
  `default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; form-action 'none'">`;
const ACTIVE = new Set("script noscript iframe frame object embed applet base source track animate set".split(" "));
const FETCHING_ATTRIBUTE = /^(?:on.*|(?:data-)?(?:src|srcset)|srcdoc|sizes|ping|action|formaction|background|loading)$/;
const STYLESHEET = /^\s*stylesheet\s*$/i;

/** A page with nothing left in it that runs or fetches, and a slot for each picture, style sheet and font. */
export function templateOf({ url, html, maxDepth }: PageCopy): Template {
  const root = parseHtml(html, maxDepth);
  const [baseTag] = findAll(root, ({ name }) => name === "base");
  const base = absoluteUrl(baseTag?.attribs.href, url) ?? url;
  const slots = new Slots(base);
  for (const element of findAll(root, () => true)) rewrite(element, slots, base);
  removeAll(root, isUnwanted);
  const body = DomUtils.getOuterHTML(root.children.filter(({ type }) => type !== "directive"), {
    encodeEntities: "utf8",
  });
  return { text: PREAMBLE + body, resources: slots.resources };
}

function isUnwanted({ name, attribs }: Element): boolean {
  return ACTIVE.has(name) || name === "link" || (name === "meta" && ("http-equiv" in attribs || "charset" in attribs));
}

function rewrite(element: Element, slots: Slots, base: string): void {
  const { name, attribs } = element;
  if (name === "link" && STYLESHEET.test(attribs.rel ?? "") && attribs.href) {
    element.name = "style";
    element.attribs = attribs.media ? { media: attribs.media } : {};
    for (const slot of parseHtml(slots.for(attribs.href, "style")).children) DomUtils.appendChild(element, slot);
    return;
  }
  const picture = name === "img" && (imageUrl(element, base) ?? attribs.src);
  for (const key of Object.keys(attribs)) {
    if (FETCHING_ATTRIBUTE.test(key)) delete attribs[key];
    else if (key === "style") attribs.style = slots.inCss(attribs.style);
    else if (key === "poster") attribs.poster = slots.for(attribs.poster, "file");
    else if (key.endsWith("href") && name === "image") attribs[key] = slots.for(attribs[key], "file");
    else if (key.endsWith("href") && !attribs[key].startsWith("#")) {
      attribs[key] = absoluteUrl(attribs[key], base) ?? "#";
    }
  }
  if (picture) attribs.src = slots.for(picture, "file");
  if (name !== "style") return;
  for (const child of element.children) if ("data" in child) child.data = slots.inCss(child.data);
}
