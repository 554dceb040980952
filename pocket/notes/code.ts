import { CODE_SIGNS } from "./code_signs.ts";

const OPENING_FENCE = /^(```+|~~~+) *([\w+#-]*)/;
const SHORT_NAMES: Record<string, string> = {
  js: "javascript",
  ts: "typescript",
  py: "python",
  rb: "ruby",
  rs: "rust",
  sh: "bash",
  shell: "bash",
  yml: "yaml",
  "c++": "cpp",
  "c#": "csharp",
};
/** A line of ordinary writing: a heading, or a run of plain words that does not sit in a comment or a string. */
const PROSE_LINE = /^(#{2,} |([-*] )?\p{L}[\p{L}’',]*( [\p{L}’',]+){5})/u;
/** Only the start is looked at, and only short lines, which bounds the work of every pattern. */
const SAMPLE = { characters: 4000, line: 200 };

export interface Code {
  code: string;
  language: string | null;
}

/** Code without any fence round it, and its language as the fence names it or as its look suggests. */
export function readCode(text: string): Code {
  const { code, name } = unfenced(text) ?? { code: text, name: "" };
  return {
    code,
    language: name ? (Object.hasOwn(SHORT_NAMES, name) ? SHORT_NAMES[name] : name) : likeliest(code)?.language ?? null,
  };
}

/** Whether pasted text is a snippet, as opposed to a note that may quote some code. */
export function looksLikeCode(text: string): boolean {
  const fences = text.match(/^(```|~~~)/gm)?.length ?? 0;
  if (fences > 0) return fences === 2 && unfenced(text) !== null;
  const lines = sampleOf(text).split("\n").filter((line) => line.trim());
  return (likeliest(text)?.signs ?? 0) >= 2 && lines.filter((line) => PROSE_LINE.test(line)).length <= lines.length / 5;
}

/** The inside of text that is one fenced block, and the name on its fence. */
function unfenced(text: string): { code: string; name: string } | null {
  const block = text.trim();
  const [, fence, name] = OPENING_FENCE.exec(block) ?? [];
  const [start, end] = [block.indexOf("\n"), block.lastIndexOf("\n")];
  if (start === end || block.slice(end + 1) !== fence) return null;
  return { code: block.slice(start + 1, end), name: name.toLowerCase() };
}

function likeliest(code: string): { language: string; signs: number } | undefined {
  const sample = sampleOf(code);
  return Object.entries(CODE_SIGNS)
    .map(([language, signs]) => ({ language, signs: signs.filter((sign) => sign.test(sample)).length }))
    .filter(({ signs }) => signs > 0)
    .sort((a, b) => b.signs - a.signs)[0];
}

function sampleOf(text: string): string {
  const lines = text.slice(0, SAMPLE.characters).replaceAll("\t", "  ").split(/\r?\n/);
  return lines.map((line) => line.slice(0, SAMPLE.line).trimEnd()).join("\n");
}
