import MarkdownIt from "markdown-it";
import { bodyMarkdown, type Exported } from "./exported.ts";
import { escaped, xmlSafe } from "./markup.ts";

const WEB_ADDRESS = /^(https?:\/\/|mailto:)/i;

export const BOOK_STYLE = `
body { font-family: serif; line-height: 1.5; overflow-wrap: break-word; }
article + article { break-before: page; }
h1, h2, h3, .byline { font-family: sans-serif; line-height: 1.25; break-after: avoid; }
.byline { font-size: 0.8em; color: #555; }
img { max-width: 100%; max-height: 20cm; }
pre { white-space: pre-wrap; font-size: 0.85em; }
blockquote { margin-left: 0; padding-left: 1em; border-left: 3px solid #0096c7; }
table { border-collapse: collapse; }
th, td { padding: 0.2em 0.5em; border: 1px solid #bbb; }
`;

/** HTML in saved text is written as text. */
const parser = new MarkdownIt({ html: false, xhtmlOut: true });
// An export asks no site for anything, and a book may not point to pictures outside itself.
parser.renderer.rules.image = (tokens, at): string => {
  const [address, label] = [`${tokens[at].attrGet("src")}`, escaped(`[${tokens[at].content || "Picture"}]`)];
  const inLink = tokens.slice(0, at).findLast(({ type }) => type.startsWith("link_"))?.type === "link_open";
  return WEB_ADDRESS.test(address) && !inLink ? `<a href="${escaped(address)}">${label}</a>` : label;
};
parser.renderer.rules.link_open = (tokens, at): string => {
  const address = `${tokens[at].attrGet("href")}`;
  return WEB_ADDRESS.test(address) ? `<a href="${escaped(address)}">` : "<a>";
};

export function titleOf({ title }: Exported): string {
  return escaped(title).trim() || "Untitled";
}

/** One item as XHTML. `picture` is the address of its picture, if it has one. */
export function chapterOf(item: Exported, picture?: string): string {
  const { author, published, url } = item;
  const byline = [author, published?.slice(0, 10)].flatMap((fact) => fact ? escaped(fact) : []);
  if (url) byline.push(`<a href="${escaped(url)}">${escaped(new URL(url).host)}</a>`);
  return [
    `<article><h1>${titleOf(item)}</h1>`,
    byline.length > 0 && `<p class="byline">${byline.join(" · ")}</p>`,
    picture && `<p><img src="${picture}" alt="" /></p>`,
    xmlSafe(parser.render(bodyMarkdown(item))),
    "</article>",
  ].filter(Boolean).join("\n");
}
