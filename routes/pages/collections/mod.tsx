import { Hono } from "hono";
import { z } from "zod";
import { NewCollectionSchema } from "../../../model/organising.ts";
import { acceptProposedCollection, proposedCollections } from "../../../pocket/enrich/collection_advice.ts";
import { orderCollections, stepCollection } from "../../../pocket/organise/collection_order.ts";
import {
  changeCollection,
  createCollection,
  deleteCollection,
  getCollection,
} from "../../../pocket/organise/collections.ts";
import { collectionRecords, listCollections } from "../../../store/organise/collections.ts";
import { CollectionForm } from "../../../views/collections/one.tsx";
import { CollectionTree, NameForm, Proposals } from "../../../views/collections/tree.tsx";
import { Later } from "../../../views/kit/later.tsx";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { blankAsNull, Order, readForm } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { portionOf } from "../../slow_parts.ts";
import { members } from "./members.tsx";

const Named = NewCollectionSchema.pick({ name: true });
const Edited = Named.extend({ description: blankAsNull, parent_id: blankAsNull, query: blankAsNull.optional() });

function redrawn(c: Exchange): Response | Promise<Response> {
  return done(c, { part: <CollectionTree collections={listCollections(c.var.pocket)} /> });
}

export const collections = new Hono<AppEnv>().basePath("/collections");

collections.get("/", (c) => {
  const portion = portionOf(c);
  const proposals = portion === "quick"
    ? <Later href="/collections?slow=1" label={t("Suggestions")} />
    : <Proposals proposals={proposedCollections(c.var.pocket)} />;
  if (portion === "slow") return fragment(c, <div class="stack">{proposals}</div>);
  return page(c, { title: t("Collections"), narrow: true, scripts: ["ordering.js"] }, [
    <PageHead title={t("Collections")} />,
    <NameForm action="/collections" label={t("A new collection's name")} button={t("Make")} />,
    <CollectionTree collections={listCollections(c.var.pocket)} />,
    proposals,
  ]);
});

collections.post("/", async (c) => {
  createCollection(c.var.pocket, await readForm(c, Named));
  return done(c, { to: "/collections" });
});

collections.post("/proposed", async (c) => {
  const { key } = await readForm(c, z.object({ key: z.string() }));
  return done(c, { to: `/collections/${acceptProposedCollection(c.var.pocket, key).id}` });
});

collections.post("/order", async (c) => {
  orderCollections(c.var.pocket, (await readForm(c, Order)).ids);
  return redrawn(c);
});

collections.post("/:id/step/:way", (c) => {
  stepCollection(c.var.pocket, c.req.param("id"), c.req.param("way") === "up" ? -1 : 1);
  return redrawn(c);
});

collections.get("/:id/edit", (c) => {
  const collection = getCollection(c.var.pocket, c.req.param("id"));
  return page(
    c,
    { title: collection.name, narrow: true },
    <CollectionForm collection={collection} all={collectionRecords(c.var.pocket)} />,
  );
});

collections.post("/:id", async (c) => {
  const { id } = changeCollection(c.var.pocket, c.req.param("id"), await readForm(c, Edited));
  return done(c, { to: `/collections/${id}` });
});

collections.post("/:id/delete", (c) => {
  const undo = { action: `/undo/${deleteCollection(c.var.pocket, c.req.param("id"))}` };
  return done(c, {
    to: "/collections",
    news: { text: t("The collection is deleted. Its items are still in your pocket."), undo },
  });
});

collections.route("/", members);
