import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import { BulkSchema, ItemEditSchema } from "../../model/organising.ts";
import { captureFile } from "../../pocket/capture/file.ts";
import { captureLink, linkKey } from "../../pocket/capture/link.ts";
import { capturePage } from "../../pocket/capture/page.ts";
import { reprocessItem } from "../../pocket/capture/reprocess.ts";
import type { Pocket } from "../../pocket/context.ts";
import type { Saved } from "../../pocket/items/create.ts";
import { itemDetails } from "../../pocket/items/details.ts";
import { requestArchive } from "../../pocket/links/archive.ts";
import { applyBulk } from "../../pocket/organise/bulk.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { tagItem, tagName } from "../../pocket/organise/tagging.ts";
import { destroyItem, restoreItem, trashItem } from "../../pocket/organise/trash.ts";
import { undo } from "../../pocket/organise/undo.ts";
import { sightOf } from "../../pocket/sharing/access.ts";
import { shownFile, shownItem } from "../../pocket/sharing/shown.ts";
import { getItem, idByIdentity, summariesOf } from "../../store/items.ts";
import { sendFile } from "../files.ts";
import { readUploads } from "../input.ts";
import { ApiArea } from "./endpoint.ts";
import { ItemDetailsReply, ItemReply, ItemSummaryReply } from "./shapes.ts";

const NewLink = ItemEditSchema.pick({ title: true, tags: true }).extend({
  url: z.string(),
  html: z.string().min(1).optional().describe(
    "The page as a browser shows it. It is read in place of asking the site.",
  ),
});
const Upload = z.object({ file: z.file({ error: "expected one file" }).meta({ type: "string", format: "binary" }) });

async function saveLink(pocket: Pocket, { url, html, title, tags = [] }: z.output<typeof NewLink>): Promise<Saved> {
  const names = tags.map(tagName);
  const saved = html ? await capturePage(pocket, url, html) : captureLink(pocket, url, { typed: true });
  tagItem(pocket, saved.id, names);
  if (title && saved.created) editItem(pocket, saved.id, { title });
  return saved;
}

async function saveUpload(pocket: Pocket, file: File): Promise<Saved> {
  return await captureFile(pocket, { name: file.name, bytes: await file.bytes() });
}

export const items = new ApiArea("Items");

items.add({
  route: "POST /items",
  summary: "Save a link or a file. It answers at once, with 200 if the pocket had it; reading it follows",
  body: NewLink,
  upload: Upload,
  reply: ItemReply,
  status: 201,
}, async ({ c, pocket, body }) => {
  const { id, created } = body
    ? await saveLink(pocket, body)
    : await saveUpload(pocket, (await readUploads(c, Upload)).file);
  return c.json(getItem(pocket, id) as object, created ? 201 : 200);
});

items.add({
  route: "POST /items/bulk",
  summary: "Apply one action to many items",
  body: BulkSchema,
  reply: z.object({
    changed: z.number(),
    failed: z.array(z.object({ id: z.string(), reason: z.string() })),
    undo: z.string().nullable().describe("A token for `POST /undo/{token}`."),
  }),
}, ({ pocket, body }) => applyBulk(pocket, body));

items.add(
  { route: "POST /undo/:token", summary: "Take back a bulk action" },
  ({ pocket, params }) => undo(pocket, params.token),
);

items.add({
  route: "GET /items/:id",
  summary: "Get an item, with what was found in it. Of a shared one you get what the share includes",
  query: z.object({ trashed: z.stringbool().default(false).describe("Give it even if it is in the trash.") }),
  reply: ItemDetailsReply,
}, ({ pocket, params, query }) => {
  const sight = sightOf(pocket, params.id);
  if (!sight.own) return { ...shownItem(sight), extraction: null };
  const item = itemDetails(pocket, params.id);
  if (item.trashed_at && !query.trashed) throw new TascaError("not_found", "This item is in the trash.");
  return item;
});

items.add(
  { route: "PATCH /items/:id", summary: "Change an item", body: ItemEditSchema, reply: ItemReply },
  ({ pocket, params, body }) => editItem(pocket, params.id, body),
);

items.add({
  route: "DELETE /items/:id",
  summary: "Move an item to the trash, where it is kept for 30 days",
  query: z.object({ permanent: z.stringbool().default(false).describe("Remove it for good instead.") }),
}, ({ pocket, params, query }) => {
  trashItem(pocket, params.id);
  if (query.permanent) destroyItem(pocket, params.id);
});

items.add(
  { route: "POST /items/:id/restore", summary: "Bring an item back from the trash", reply: ItemReply },
  ({ pocket, params }) => {
    restoreItem(pocket, params.id);
    return getItem(pocket, params.id);
  },
);

items.add(
  { route: "POST /items/:id/reprocess", summary: "Read an item again, keeping edits", reply: ItemReply, status: 202 },
  ({ pocket, params }) => {
    reprocessItem(pocket, params.id);
    return getItem(pocket, params.id);
  },
);

items.add(
  {
    route: "POST /items/:id/archive",
    summary: "Store a self-contained copy of the page",
    reply: ItemReply,
    status: 202,
  },
  ({ pocket, params }) => {
    requestArchive(pocket, params.id);
    return getItem(pocket, params.id);
  },
);

items.add({
  route: "GET /items/:id/files/:role",
  summary: "Get a stored file: original, preview, display, archive, screenshot or video",
  status: 200,
}, ({ c, pocket, params }) => sendFile(c, shownFile(sightOf(pocket, params.id), params.role)));

items.add({
  route: "GET /lookup",
  summary: "Find the item for an address, in any of its forms. `item` is null if there is none",
  query: z.object({ url: z.string() }),
  reply: z.object({ item: ItemSummaryReply.nullable() }),
}, ({ pocket, query }) => {
  const [item] = summariesOf(pocket, [idByIdentity(pocket, linkKey(query.url)) ?? ""]);
  return { item: item?.trashed_at === null ? item : null };
});
