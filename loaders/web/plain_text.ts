import MarkdownIt from "markdown-it";

// Text nested past `maxNesting` is dropped without a word, so it is set above what a page can reach.
const blocks = new MarkdownIt({ maxNesting: 600 }).disable(["inline", "text_join"]);
// Within a line no text is dropped, and each level allowed is another pass over every unclosed bracket.
const spans = new MarkdownIt({ maxNesting: 8 });
// Link targets are thrown away, so the work of normalising them is saved.
blocks.normalizeLink = spans.normalizeLink = (url: string): string => url;

type Token = ReturnType<typeof blocks.parse>[number];
type Env = Parameters<typeof blocks.parse>[1];

const BLANK_LINES = /\n{3,}/g;

/** Markdown without its markup, link targets or pictures. Paragraphs stay apart, and table cells are tab-separated. */
export function markdownToText(markdown: string): string {
  // The first pass leaves here the link definitions that the second needs.
  const definitions = {};
  return blocks.parse(markdown, definitions).map((token) => blockText(token, definitions)).join("").replaceAll(
    "\t\n",
    "\n",
  ).replace(BLANK_LINES, "\n\n")
    .trim();
}

function blockText(token: Token, definitions: Env): string {
  switch (token.type) {
    case "inline":
      return (spans.parseInline(token.content, definitions)[0].children ?? []).map(inlineText).join("").trim();
    case "fence":
    case "code_block":
      return `${token.content}\n`;
    case "paragraph_close":
      return token.hidden ? "\n" : "\n\n";
    case "heading_close":
      return "\n\n";
    case "td_close":
    case "th_close":
      return "\t";
    case "tr_close":
    case "table_close":
      return "\n";
    case "bullet_list_close":
    case "ordered_list_close":
      return token.level === 0 ? "\n" : "";
    default:
      return "";
  }
}

function inlineText({ type, content }: Token): string {
  if (type === "softbreak" || type === "hardbreak") return "\n";
  return type === "text" || type === "code_inline" ? content : "";
}
