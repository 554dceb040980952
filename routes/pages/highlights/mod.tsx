import { Hono } from "hono";
import type { Child } from "hono/jsx";
import { z } from "zod";
import { HIGHLIGHT_COLORS, NewHighlightSchema } from "../../../model/organising.ts";
import { addHighlight, changeHighlight, deleteHighlight, getHighlight } from "../../../pocket/organise/highlights.ts";
import { highlightsMarkdown } from "../../../pocket/reading/export.ts";
import { layOut } from "../../../pocket/reading/passages.ts";
import { getItem, summariesOf } from "../../../store/items.ts";
import { listHighlights } from "../../../store/organise/highlights.ts";
import { HighlightEditor } from "../../../views/highlights/editor.tsx";
import { HighlightsPage } from "../../../views/highlights/lists.tsx";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { readForm, readQuery } from "../../input.ts";
import { cameFrom, done, fragment, isPartial, page } from "../../render.tsx";
import { markedText } from "../item/text.tsx";

const PAGE_SIZE = 60;
const color = z.enum(HIGHLIGHT_COLORS);
const Filter = z.object({ color: color.optional(), cursor: z.string().optional(), item: z.string().optional() });
const Made = NewHighlightSchema.extend({ then: z.literal("edit").optional() });
const Change = z.object({
  color,
  note: z.string().trim().max(5000),
  then: z.literal("delete").optional(),
  back: z.string().optional(),
});

export const highlights = new Hono<AppEnv>();

highlights.get("/highlights", (c) => {
  const { color, cursor } = readQuery(c, Filter);
  const { items, next_cursor } = listHighlights(c.var.pocket, { limit: PAGE_SIZE, cursor, color });
  const byItem = Map.groupBy(items, ({ item_id }) => item_id);
  const groups = summariesOf(c.var.pocket, [...byItem.keys()])
    .map((item) => ({ item, highlights: byItem.get(item.id)!.toReversed() }));
  return page(
    c,
    { title: t("Highlights"), narrow: true },
    <HighlightsPage groups={groups} color={color} nextCursor={next_cursor} />,
  );
});

highlights.get(
  "/highlights/export",
  async (c) =>
    c.body(await highlightsMarkdown(c.var.pocket, readQuery(c, Filter)), 200, {
      "content-type": "text/markdown; charset=utf-8",
      "content-disposition": 'attachment; filename="highlights.md"',
    }),
);

highlights.get("/highlights/:id", (c) => {
  const highlight = getHighlight(c.var.pocket, c.req.param("id"));
  if (isPartial(c)) return fragment(c, <HighlightEditor highlight={highlight} />);
  const from = cameFrom(c);
  return page(
    c,
    { title: t("Edit the highlight"), narrow: true },
    <>
      <PageHead title={t("Edit the highlight")} />
      <div class="panel">
        <HighlightEditor highlight={highlight} back={from === "/" ? "/highlights" : from} />
      </div>
    </>,
  );
});

highlights.post("/items/:id/highlights", async (c) => {
  const { then, ...given } = await readForm(c, Made);
  const highlight = addHighlight(c.var.pocket, c.req.param("id"), given);
  return done(c, { part: await redrawn(c, highlight.item_id, then && <HighlightEditor highlight={highlight} />) });
});

highlights.post("/highlights/:id", async (c) => {
  const { pocket } = c.var;
  const { id, item_id } = getHighlight(pocket, c.req.param("id"));
  const { color, note, then, back } = await readForm(c, Change);
  const token = then && deleteHighlight(pocket, id);
  if (!token) changeHighlight(pocket, id, { color, note: note.replaceAll("\r\n", "\n") || null });
  const news = token ? { text: t("Highlight deleted"), undo: { action: `/undo/${token}` } } : undefined;
  return done(c, { part: await redrawn(c, item_id), news, to: back });
});

/** The reader's text and list as they now are, and what its dialog is to show. */
async function redrawn(c: Exchange, itemId: string, dialog?: Child): Promise<Child> {
  if (!isPartial(c)) return undefined;
  const item = getItem(c.var.pocket, itemId);
  const query = new URL(cameFrom(c), c.req.url).searchParams.get("q") ?? "";
  const { body, highlights } = await markedText(c.var.pocket, item, layOut(item).passages, query);
  // Emptying the dialog closes it.
  c.header("hx-reswap", "innerHTML swapEmpty:true");
  return (
    <>
      {dialog}
      {/* Morphing leaves the pictures as they are, so the page does not jump. */}
      <hx-partial hx-target="#reader" hx-swap="innerMorph">{body}</hx-partial>
      <hx-partial hx-target="#item-highlights" hx-swap="outerMorph">{highlights}</hx-partial>
    </>
  );
}
