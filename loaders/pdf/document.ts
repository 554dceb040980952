import type { PDFInfo } from "unpdf";
import type { Loaded } from "../loader.ts";
import { codeBlock } from "../sources/shared/typed_text.ts";
import { escapeLineStarts, escapeText } from "../web/markdown/escape.ts";
import { markdownToText } from "../web/plain_text.ts";
import { type Block, blocksOf, BULLET, NUMBERED, type TextBlock } from "./blocks.ts";
import { withoutFurniture } from "./furniture.ts";
import { columnsOf } from "./order.ts";
import type { Run } from "./runs.ts";

export interface PdfContent {
  name: string;
  info: PDFInfo<Date | null>;
  pages: Run[][];
  /** The numbers of the pages that went through OCR, and of those that could not be read. */
  scanned: number[];
  unread: number[];
}

/** What programs put in the title and author fields when nobody filled them in. */
const PLACEHOLDER =
  /^\(?(?:untitled(?: document| ?\d*)|anonymous|unknown|unspecified|(?:document|slide|scan) ?\d*|about:blank|powerpoint presentation)\)?$|^microsoft \w+ - |\.(?:docx?|odt|pdf|dvi|tex|indd|qxd|pptx?|xlsx?|rtf|html?|txt|png|jpe?g|tiff?)$/i;
const EXTENSION = /\.pdf$/i;
const BROKEN_WORD = /(\p{L}{1,40})[-\u00ad]$/u;
const LOWER_CASE_START = /^\p{Ll}{1,40}/u;
const COMPOUND = /(?<!\p{L})\p{L}{1,40}-\p{L}{1,40}/gu;
const UNSPACED_END = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}、。，ー/–—-]$/u;
const HEADING_SIZE = 1.12;
const LONGEST_HEADING = 200;

export function pdfDocument({ name, info, pages, scanned, unread }: PdfContent): Loaded {
  const columns = withoutFurniture(pages).map(columnsOf);
  const blocks = blocksOf(columns.flat());
  const texts = blocks.filter((block) => "lines" in block);
  const compounds = new Set(
    texts.flatMap(({ lines }) => lines.flatMap((line) => line.toLowerCase().match(COMPOUND) ?? [])),
  );
  const textOf = ({ lines }: TextBlock): string => joined(lines, compounds);
  const bodySize = commonestSize(texts);
  const headings = texts.filter((block) => isHeading(block, bodySize));
  const opening = texts.slice(0, 6);
  const [largest] = opening.filter((block) => headings.includes(block)).sort((a, b) => b.size - a.size);
  const title = stated(info.Title) ?? (largest ? textOf(largest) : name.replace(EXTENSION, ""));
  const repeat = opening.find((block) => textOf(block).toLowerCase() === title.toLowerCase());
  const sizes = [...new Set(headings.filter((block) => block !== repeat).map(({ size }) => Math.round(size)))];
  const markdown = blocks.filter((block) => block !== repeat || blocks.length === 1).map((block: Block) => {
    if ("code" in block) return codeBlock(block.code);
    if ("cells" in block) return tableOf(block.cells);
    if (!isHeading(block, bodySize) || block === repeat) return paragraphOf(textOf(block));
    const level = Math.min(4, 2 + sizes.filter((size) => size > Math.round(block.size)).length);
    return `${"#".repeat(level)} ${escapeText(textOf(block))}`;
  }).join("\n\n");
  return {
    title,
    author: stated(info.Author),
    published: info.CreationDate?.toJSON() ?? null,
    markdown,
    text: markdownToText(markdown),
    platform: "pdf",
    metadata: {
      page_count: pages.length,
      description: stated(info.Subject),
      language: info.Language ?? undefined,
      scanned_pages: scanned.length > 0 ? scanned : undefined,
      partial: gapIn(markdown, unread),
    },
  };
}

function stated(field: unknown): string | undefined {
  const text = typeof field === "string" ? field.trim() : "";
  return text && !PLACEHOLDER.test(text) ? text : undefined;
}

function gapIn(markdown: string, unread: number[]): string | undefined {
  if (unread.length === 0) return markdown ? undefined : "No text was found in this PDF.";
  const listed = unread.slice(0, 10).join(", ") + (unread.length > 10 ? ` and ${unread.length - 10} more` : "");
  return `These pages are damaged, or are scans beyond loading.ocr_pages, and were not read: ${listed}.`;
}

function commonestSize(blocks: TextBlock[]): number {
  const letters = new Map<number, number>();
  for (const { size, lines } of blocks.filter(({ recognised }) => !recognised)) {
    letters.set(size, (letters.get(size) ?? 0) + lines.join("").length);
  }
  return [...letters].sort((a, b) => b[1] - a[1])[0]?.[0] ?? Infinity;
}

function isHeading({ size, lines, recognised }: TextBlock, bodySize: number): boolean {
  const { length } = lines.join(" ");
  return !recognised && size > bodySize * HEADING_SIZE && length > 1 && length < LONGEST_HEADING;
}

/** A hyphen at a line's end goes, unless the document writes the same word with one elsewhere. */
function joined(lines: string[], compounds: Set<string>): string {
  return lines.map((line, index) => {
    const next = lines[index + 1];
    if (next === undefined) return line;
    const [head, tail] = [BROKEN_WORD.exec(line)?.[1], LOWER_CASE_START.exec(next)?.[0]];
    if (head && tail && !compounds.has(`${head}-${tail}`.toLowerCase())) return line.slice(0, -1);
    return UNSPACED_END.test(line) && line.at(-2) !== " " ? line : `${line} `;
  }).join("");
}

function paragraphOf(text: string): string {
  if (BULLET.test(text)) return `- ${escapeText(text.replace(BULLET, ""))}`;
  return NUMBERED.test(text) ? escapeText(text) : escapeLineStarts(escapeText(text));
}

function tableOf([head, ...body]: string[][]): string {
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => escapeText(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return [row(head), row(head.map(() => "---")), ...body.map(row)].join("\n");
}
