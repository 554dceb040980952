import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import { ItemEditSchema } from "../../model/organising.ts";
import type { Pocket } from "../../pocket/context.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { findItems } from "../../pocket/search/find.ts";
import { sightOf } from "../../pocket/sharing/access.ts";
import { shownNotes } from "../../pocket/sharing/shown.ts";
import { getItem, getSummary } from "../../store/items.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemReply } from "./shapes.ts";

const NewNote = ItemEditSchema.pick({ title: true, content: true, tags: true }).extend({
  kind: z.enum(["note", "snippet"]).optional(),
  language: z.string().max(40).optional().describe("A snippet's language. The default is detected."),
});

function noteId(pocket: Pocket, id: string): string {
  if (["note", "snippet"].includes(getSummary(pocket, id).kind)) return id;
  throw new TascaError("not_found", `There is no note with the id "${id}".`);
}

export const notes = new ApiArea("Notes");

notes.add(
  {
    route: "POST /notes",
    summary: "Save a note in markdown, or a snippet of code",
    body: NewNote,
    reply: ItemReply,
    status: 201,
  },
  ({ pocket, body }) => createNote(pocket, body),
);

notes.add(
  { route: "GET /notes", summary: "List notes and snippets, newest first", query: Paging, reply: listOf(ItemReply) },
  async ({ pocket, query }) => {
    const { items, next_cursor } = await findItems(pocket, { ...query, query: "type:note type:snippet" });
    return { items: items.map(({ id }) => getItem(pocket, id)), next_cursor };
  },
);

notes.add(
  { route: "PATCH /notes/:id", summary: "Change a note", body: ItemEditSchema, reply: ItemReply },
  ({ pocket, params, body }) => editItem(pocket, noteId(pocket, params.id), body),
);

notes.add(
  { route: "DELETE /notes/:id", summary: "Move a note to the trash" },
  ({ pocket, params }) => void trashItem(pocket, noteId(pocket, params.id)),
);

notes.add(
  {
    route: "GET /items/:id/notes",
    summary: "List the notes attached to an item",
    query: Paging,
    reply: listOf(ItemReply),
  },
  ({ pocket, params, query }) => pageOf(shownNotes(sightOf(pocket, params.id)), query),
);

notes.add(
  { route: "POST /items/:id/notes", summary: "Attach a note to an item", body: NewNote, reply: ItemReply, status: 201 },
  ({ pocket, params, body }) => createNote(pocket, { ...body, parent_id: params.id }),
);
