import { Hono } from "hono";
import type { Pocket } from "../../../pocket/context.ts";
import { applyBulk } from "../../../pocket/organise/bulk.ts";
import { getCollection } from "../../../pocket/organise/collections.ts";
import { reorderCollection, stepInCollection } from "../../../pocket/organise/membership.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { collectionRecords, collectionsHolding } from "../../../store/organise/collections.ts";
import { CollectionHead, Members } from "../../../views/collections/one.tsx";
import type { Markup } from "../../../views/kit/markup.ts";
import type { News } from "../../../views/kit/toast.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { Order, readForm } from "../../input.ts";
import { cameFrom, done, page } from "../../render.tsx";
import { contributedTo } from "../sharing/contents.tsx";

const PAGE_SIZE = 60;

function holds(pocket: Pocket, collectionId: string, itemId: string): boolean {
  return collectionsHolding(pocket, itemId).some(({ id }) => id === collectionId);
}

async function membersAt(pocket: Pocket, id: string, cursor?: string | null): Promise<Markup> {
  const collection = getCollection(pocket, id);
  const sort = collection.query === null ? "manual" : "newest";
  const results = await findItems(pocket, { query: `in:${id}`, sort, cursor, limit: PAGE_SIZE, counted: false });
  const own = new Set(results.items.map((item) => item.id).filter((item) => holds(pocket, id, item)));
  return <Members collection={collection} results={results} own={own} />;
}

async function redrawn(c: Exchange, id: string, news?: News): Promise<Response> {
  const cursor = new URL(cameFrom(c), c.req.url).searchParams.get("cursor");
  return done(c, { part: await membersAt(c.var.pocket, id, cursor), news });
}

export const members = new Hono<AppEnv>();

members.get("/:id", async (c) => {
  const collection = getCollection(c.var.pocket, c.req.param("id"));
  return page(c, { title: collection.name, scripts: ["ordering.js"] }, [
    <CollectionHead collection={collection} all={collectionRecords(c.var.pocket)} />,
    await membersAt(c.var.pocket, collection.id, c.req.query("cursor")),
    contributedTo(c.var.pocket, collection.id),
  ]);
});

members.post("/:id/order", async (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  reorderCollection(pocket, id, (await readForm(c, Order)).ids.filter((item) => holds(pocket, id, item)));
  return redrawn(c, id);
});

members.post("/:id/items/:item/step/:way", (c) => {
  const { id, item, way } = c.req.param();
  stepInCollection(c.var.pocket, id, item, way === "up" ? -1 : 1);
  return redrawn(c, id);
});

members.post("/:id/items/:item/remove", async (c) => {
  const { id, item } = c.req.param();
  const { undo } = await applyBulk(c.var.pocket, { action: "remove", ids: [item], collection_id: id });
  return redrawn(
    c,
    id,
    undo ? { text: t("Taken out of the collection"), undo: { action: `/undo/${undo}` } } : undefined,
  );
});
