import { raw } from "hono/html";
import type { Item } from "../../../model/item.ts";
import type { Passage } from "../../../model/reader.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { placeHighlights } from "../../../pocket/reading/anchor.ts";
import { hitSpans } from "../../../pocket/reading/hits.ts";
import { highlightsOf } from "../../../store/organise/highlights.ts";
import { anchorOf, ItemHighlights } from "../../../views/highlights/lists.tsx";
import { type Mark, textOf, withMarks } from "../../../views/item/marks.ts";
import { Passages } from "../../../views/item/passages.tsx";
import type { Markup } from "../../../views/kit/markup.ts";

export interface MarkedText {
  body: Markup;
  /** The list of the item's highlights. */
  highlights: Markup;
}

/** An item's content with its highlights and a search's words marked. Both are looked for in the text as it is shown. */
export async function markedText(pocket: Pocket, item: Item, passages: Passage[], query: string): Promise<MarkedText> {
  const html = String(await (await <Passages item={item} passages={passages} />).toString());
  const text = textOf(html);
  const placed = placeHighlights(text, highlightsOf(pocket, item.id));
  const highlights = placed.flatMap((highlight): Mark[] => {
    const { id, span, color, note } = highlight;
    const attributes = { "data-highlight": id, "data-color": color, ...note && { title: note } };
    return span ? [{ ...span, id: anchorOf(highlight), attributes }] : [];
  });
  const hits = hitSpans(query, text).map((span) => ({ ...span, attributes: { class: "hit" } }));
  return {
    body: raw(withMarks(html, [...highlights, ...hits])),
    highlights: <ItemHighlights itemId={item.id} highlights={placed} />,
  };
}
