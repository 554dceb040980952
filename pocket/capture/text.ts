import { layoutOfText } from "../../extractors/text_layout.ts";
import type { Pocket } from "../context.ts";
import { examineLayout, LONGEST_CAPTION } from "../findings/examine.ts";
import { recordExtraction } from "../findings/record.ts";
import type { Saved } from "../items/create.ts";
import { looksLikeCode } from "../notes/code.ts";
import { createNote } from "../notes/create.ts";
import { captureLink } from "./link.ts";

const ADDRESS =
  /^(https?:\/\/\S+|www\.\S+|([a-z\d-]+\.)+(com|org|net|io|dev|app|it|co|uk|de|fr|jp|tv|be|edu|gov)(\/\S*)?)$/i;

/** Splits what was typed or pasted into the things to save: each link if it holds only links, or else all of it. */
export function piecesOf(text: string): string[] {
  const words = text.split(/\s+/).filter(Boolean);
  return words.every((word) => ADDRESS.test(word)) ? words : [text.replaceAll("\r\n", "\n")];
}

/** Saves a link, a snippet or a note. A note may be a post's caption, so it goes through the extractors. */
export function capturePiece(pocket: Pocket, piece: string): Saved {
  if (ADDRESS.test(piece)) return captureLink(pocket, piece, { typed: true });
  const kind = looksLikeCode(piece) ? "snippet" : "note";
  const seen = kind === "note" && piece.length <= LONGEST_CAPTION ? examineLayout(layoutOfText(piece)) : null;
  return pocket.db.transaction(() => {
    const { id } = createNote(pocket, { kind, content: piece });
    if (seen) recordExtraction(pocket, id, seen);
    return { id, created: true };
  });
}
