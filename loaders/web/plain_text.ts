import MarkdownIt from "markdown-it";

// Text nested past `maxNesting` is dropped without a word, so it is set above what a page can reach.
const parser = new MarkdownIt({ maxNesting: 600 });
// Link targets are thrown away, so the work of normalising them is saved.
parser.normalizeLink = (url: string): string => url;

type Token = ReturnType<typeof parser.parse>[number];

const BLANK_LINES = /\n{3,}/g;

/** Markdown without its markup, link targets or pictures. Paragraphs stay apart, and table cells are tab-separated. */
export function markdownToText(markdown: string): string {
  return parser.parse(markdown, {}).map(blockText).join("").replaceAll("\t\n", "\n").replace(BLANK_LINES, "\n\n")
    .trim();
}

function blockText(token: Token): string {
  switch (token.type) {
    case "inline":
      return (token.children ?? []).map(inlineText).join("").trim();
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
