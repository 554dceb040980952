import { DomUtils, parseDocument } from "htmlparser2";
import type { Reply } from "../http/reply.ts";

/** The text of every element of this name in an XML reply, whatever prefix its namespace has. */
export function textsIn(reply: Reply, name: string): string[] {
  const { children } = parseDocument(reply.text(), { xmlMode: true });
  return DomUtils.findAll((element) => element.name.split(":").at(-1) === name, children)
    .map((element) => DomUtils.textContent(element).trim());
}
