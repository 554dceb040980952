import { Hono } from "hono";
import type { SharedSummary } from "../../../model/sharing.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { collectionRecord } from "../../../pocket/organise/collections.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { grantIn, noSuch, sightOfContribution } from "../../../pocket/sharing/access.ts";
import { addItems, contentsOf, orderOf, removeItem, stepItem } from "../../../pocket/sharing/contents.ts";
import { subjectOf } from "../../../pocket/sharing/holdings.ts";
import { personOf, shownSummary } from "../../../pocket/sharing/shown.ts";
import { contributionsBy } from "../../../store/sharing/contributions.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { itemPath } from "../../../views/sharing/addresses.ts";
import { AddOwnItems, Contributed, MemberControls } from "../../../views/sharing/editing.tsx";
import { SharedList } from "../../../views/sharing/list.tsx";
import { leadOf } from "../../../views/sharing/words.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { done, page } from "../../render.tsx";
import { listing } from "./listing.ts";
import { reach } from "./reach.ts";

const MOST_FOUND = 8;

function collectionIdOf(c: Exchange): string {
  const { id, collection_id } = grantIn(c.var.pocket, c.req.param("id")!).share;
  if (!collection_id) throw noSuch("shared collection", id);
  return collection_id;
}

async function adder(c: Exchange, shareId: string, placed: Set<string>): Promise<Markup> {
  const query = c.req.query("q");
  const results = query === undefined ? undefined : await findItems(c.var.pocket, { query, limit: 50 });
  const found = results?.items.filter(({ id }) => !placed.has(id)).slice(0, MOST_FOUND);
  return <AddOwnItems shareId={shareId} query={query ?? ""} found={found} />;
}

/** For the page of the asker's own collection: the items that its editors have added. */
export function contributedTo(pocket: Pocket, collectionId: string): Markup | false {
  const lent = contributionsBy(pocket, "collection_id", collectionRecord(pocket, collectionId).id);
  const items = lent.map((one) => shownSummary(sightOfContribution(pocket, one)));
  return lent.length > 0 && <Contributed shareId={lent[0].share_id} items={items} />;
}

export const contents = new Hono<AppEnv>().basePath("/sharing/:id");

contents.get("/", async (c) => {
  const { pocket } = c.var;
  const grant = reach(() => grantIn(pocket, c.req.param("id")));
  const { id, owner, item_id, collection_id } = grant.share;
  if (item_id) return c.redirect(itemPath(item_id));
  const from = pocket.pocket(owner);
  const subject = subjectOf(from, grant.share);
  const editable = collection_id && grant.role !== "viewer" && collectionRecord(from, collection_id).query === null;
  const placed = new Set(editable ? orderOf({ from, id: collection_id }) : []);
  const controls = (item: SharedSummary): Markup | false =>
    placed.has(item.id) && <MemberControls shareId={id} itemId={item.id} />;
  return page(c, { title: subject.title }, [
    <PageHead title={subject.title} lead={leadOf(subject, personOf(pocket, owner))} />,
    editable && await adder(c, id, placed),
    <SharedList
      listing={listing(c, contentsOf(pocket, grant), shownSummary)}
      by={owner}
      extra={editable ? controls : undefined}
    />,
  ]);
});

contents.post("/items/:item/add", (c) => {
  addItems(c.var.pocket, collectionIdOf(c), [c.req.param("item")]);
  return done(c, { to: `/sharing/${c.req.param("id")}` });
});

contents.post("/items/:item/remove", (c) => {
  const { id, item } = c.req.param();
  const own = removeItem(c.var.pocket, collectionIdOf(c), item);
  // People add only their own items, so that is all that they can put back.
  const undo = own ? { action: `/sharing/${id}/items/${item}/add` } : undefined;
  return done(c, { news: { text: t("Taken out of the collection"), undo } });
});

contents.post("/items/:item/step/:way", (c) => {
  stepItem(c.var.pocket, collectionIdOf(c), c.req.param("item"), c.req.param("way") === "up" ? -1 : 1);
  return done(c);
});
