import { HighlightSchema, NewHighlightSchema } from "../../model/organising.ts";
import { addHighlight, changeHighlight, deleteHighlight } from "../../pocket/organise/highlights.ts";
import { getSummary } from "../../store/items.ts";
import { highlightsOf, listHighlights } from "../../store/organise/highlights.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";

export const highlights = new ApiArea("Highlights");

highlights.add(
  { route: "GET /highlights", summary: "List highlights, newest first", query: Paging, reply: listOf(HighlightSchema) },
  ({ pocket, query }) => listHighlights(pocket, query),
);

highlights.add(
  {
    route: "GET /items/:id/highlights",
    summary: "List an item's highlights",
    query: Paging,
    reply: listOf(HighlightSchema),
  },
  ({ pocket, params, query }) => pageOf(highlightsOf(pocket, getSummary(pocket, params.id).id), query),
);

highlights.add(
  {
    route: "POST /items/:id/highlights",
    summary: "Highlight a passage",
    body: NewHighlightSchema,
    reply: HighlightSchema,
    status: 201,
  },
  ({ pocket, params, body }) => addHighlight(pocket, params.id, body),
);

highlights.add({
  route: "PATCH /highlights/:id",
  summary: "Change a highlight's colour or note",
  body: NewHighlightSchema.pick({ color: true, note: true }),
  reply: HighlightSchema,
}, ({ pocket, params, body }) => changeHighlight(pocket, params.id, body));

highlights.add(
  { route: "DELETE /highlights/:id", summary: "Delete a highlight" },
  ({ pocket, params }) => void deleteHighlight(pocket, params.id),
);
