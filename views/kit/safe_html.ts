import MarkdownIt from "markdown-it";
import sanitize from "sanitize-html";
import { visit } from "../visit.ts";

/** Colouring costs far more than parsing, so a page colours this many characters of code and leaves the rest plain. */
const COLOURED_AT_MOST = 60_000;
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

export async function markdownHtml(source: string, { breaks }: { breaks: boolean }): Promise<string> {
  const tokens = parser.parse(source, {});
  const needsColour = tokens.some(({ type, info }) => type === "fence" && info.trim());
  const highlight = needsColour ? await highlighter() : null;
  return sanitize(parser.renderer.render(tokens, { ...parser.options, highlight, breaks }, {}), RULES);
}

export async function codeHtml(code: string, language: string): Promise<string> {
  const coloured = language && (await highlighter())(code, language);
  return sanitize(`<pre><code>${coloured || parser.utils.escapeHtml(code)}</code></pre>`, RULES);
}

/** The function that it gives returns HTML, or nothing for code that is to stay plain. */
async function highlighter(): Promise<(code: string, language: string) => string> {
  const { syntax } = await import("./syntax.ts");
  let allowance = COLOURED_AT_MOST;
  return (code, language) => {
    if (!syntax.getLanguage(language) || code.length > allowance) return "";
    allowance -= code.length;
    return syntax.highlight(code, { language, ignoreIllegals: true }).value;
  };
}
