/** Control characters, and the others that XML cannot hold even when escaped. */
const NOT_XML = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu;
const SPECIAL = /[&<>"]/g;
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function xmlSafe(text: string): string {
  return text.toWellFormed().replace(NOT_XML, "");
}

/** Text for an element or a double-quoted attribute of HTML or XML. */
export function escaped(text: string): string {
  return xmlSafe(text).replace(SPECIAL, (mark) => ESCAPES[mark]);
}
