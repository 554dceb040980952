import { Hono } from "hono";
import { z } from "zod";
import type { Pocket } from "../../../pocket/context.ts";
import { collectionsFor } from "../../../pocket/enrich/collection_advice.ts";
import { acceptSuggestedTag, dismissSuggestedTag, suggestedTags } from "../../../pocket/enrich/suggested_tags.ts";
import { ensureCollection } from "../../../pocket/organise/collections.ts";
import { addToCollection, removeFromCollection } from "../../../pocket/organise/membership.ts";
import { tagItem, tagList, untagItem } from "../../../pocket/organise/tagging.ts";
import { getSummary } from "../../../store/items.ts";
import { collectionRecords } from "../../../store/organise/collections.ts";
import { tagNames } from "../../../store/organise/tags.ts";
import {
  type NamedCollection,
  Options,
  SuggestedCollection,
  SuggestedTags,
  type Suggestions,
} from "../../../views/item/organising.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, fragment } from "../../render.tsx";
import { organisingOf } from "./parts.tsx";

const OPTIONS_SHOWN = 20;
const Named = z.object({ name: z.string().trim().min(1).max(200) });

export const organising = new Hono<AppEnv>().basePath("/items/:id");

/** Makes a change to the item, and answers with its tags and collections as they then are. */
function changed(c: Exchange, change: (pocket: Pocket, id: string) => unknown): Response | Promise<Response> {
  const { pocket } = c.var;
  const { id } = getSummary(pocket, c.req.param("id")!);
  change(pocket, id);
  return done(c, { part: organisingOf(pocket, getSummary(pocket, id), suggestionsFor(pocket, id)) });
}

function suggestionsFor(pocket: Pocket, id: string): Suggestions {
  return { tags: suggestedTags(pocket, id).map(({ name }) => name), collection: collectionsFor(pocket, id)[0] };
}

organising.get("/suggestions", (c) => {
  const id = c.req.param("id");
  const { tags, collection } = suggestionsFor(c.var.pocket, id);
  return fragment(
    c,
    <>
      <SuggestedTags id={id} names={tags} />
      <hx-partial hx-target="#suggested-collection" hx-swap="outerHTML">
        <SuggestedCollection id={id} collection={collection} />
      </hx-partial>
    </>,
  );
});

const TAG_CHANGES: Record<string, (pocket: Pocket, id: string, name: string) => unknown> = {
  "/tags": (pocket, id, names) => tagItem(pocket, id, tagList(names)),
  "/tags/accept": acceptSuggestedTag,
  "/tags/remove": (pocket, id, name) => untagItem(pocket, id, [name]),
  "/tags/dismiss": dismissSuggestedTag,
};

for (const [path, change] of Object.entries(TAG_CHANGES)) {
  organising.post(path, async (c) => {
    const { name } = await readForm(c, Named);
    return changed(c, (pocket, id) => change(pocket, id, name));
  });
}

organising.post("/collections", async (c) => {
  const { name } = await readForm(c, Named);
  return changed(c, (pocket, id) => {
    const known = handFilled(pocket).find((one) => one.name.toLowerCase() === name.toLowerCase());
    addToCollection(pocket, known?.id ?? ensureCollection(pocket, [name]), [id]);
  });
});

organising.post(
  "/collections/:collection",
  (c) => changed(c, (pocket, id) => addToCollection(pocket, c.req.param("collection"), [id])),
);

organising.post(
  "/collections/:collection/remove",
  (c) => changed(c, (pocket, id) => removeFromCollection(pocket, c.req.param("collection"), id)),
);

organising.get("/tags/options", (c) => options(c, tagNames(c.var.pocket)));

organising.get("/collections/options", (c) => options(c, handFilled(c.var.pocket).map(({ name }) => name)));

function options(c: Exchange, names: string[]): Response | Promise<Response> {
  getSummary(c.var.pocket, c.req.param("id")!);
  const typed = c.req.query("name")?.trim().toLowerCase() ?? "";
  return fragment(
    c,
    <Options names={names.filter((name) => name.toLowerCase().includes(typed)).slice(0, OPTIONS_SHOWN)} />,
  );
}

/** The collections that an item can be put in, each named by its whole path. */
function handFilled(pocket: Pocket): NamedCollection[] {
  const records = new Map(collectionRecords(pocket).map((record) => [record.id, record]));
  const pathOf = (id: string): string => {
    const { name, parent_id } = records.get(id)!;
    return parent_id ? `${pathOf(parent_id)} / ${name}` : name;
  };
  return [...records.values()].filter(({ query }) => query === null).map(({ id }) => ({ id, name: pathOf(id) }));
}
