import { raw } from "hono/html";
import MarkdownIt from "markdown-it";
import sanitize from "sanitize-html";
import { visit } from "../visit.ts";
import type { Markup } from "./markup.ts";

const WEB_ADDRESS = /^https?:\/\//i;
/** HTML in saved text is shown as text. The sanitiser is a second line, in case the parser ever lets some through. */
const parser = new MarkdownIt({ html: false, linkify: true });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });

const RULES: sanitize.IOptions = {
  // deno-fmt-ignore
  allowedTags: [
    "h2", "h3", "h4", "h5", "h6", "p", "br", "hr", "blockquote", "pre", "code", "em", "strong", "s", "a", "img", "span",
    "ul", "ol", "li", "table", "thead", "tbody", "tr", "th", "td",
  ],
  allowedAttributes: {
    a: ["href", "rel", "target"],
    img: ["src", "alt", "loading"],
    ol: ["start"],
    pre: ["tabindex"],
    table: ["tabindex"],
  },
  allowedClasses: { code: ["language-*"], span: ["hljs-*"] },
  allowedSchemes: ["http", "https", "mailto"],
  allowProtocolRelative: false,
  transformTags: {
    // The page has its own first-level heading.
    h1: "h2",
    // These scroll sideways, so the keyboard must be able to reach them.
    pre: sanitize.simpleTransform("pre", { tabindex: "0" }),
    table: sanitize.simpleTransform("table", { tabindex: "0" }),
    a: sanitize.simpleTransform("a", { rel: "noopener noreferrer nofollow", target: "_blank" }),
    // Pictures come through Tasca, so that reading a page tells its site nothing of the reader's browser.
    img: (tagName, { src = "", alt = "" }): sanitize.Tag =>
      WEB_ADDRESS.test(src)
        ? { tagName, attribs: { src: visit().picture(src), alt, loading: "lazy" } }
        : { tagName: "span", attribs: {}, text: alt },
  },
};

/** The one way for saved HTML to reach a page. */
export function sanitised(html: string): Markup {
  return raw(sanitize(html, RULES));
}

export function Markdown({ source }: { source: string }): Markup {
  return <div class="prose">{sanitised(parser.render(source))}</div>;
}
