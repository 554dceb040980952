import { Hono } from "hono";
import { etag } from "hono/etag";
import { ATOM_TYPE } from "../../../formats/feeds/write.ts";
import {
  collectionFeed,
  feedKey,
  keyedAddress,
  pocketOpenedBy,
  resetFeedKey,
} from "../../../pocket/feeds/collection_feed.ts";
import { collectionRecord } from "../../../pocket/organise/collections.ts";
import { CollectionFeed } from "../../../views/feeds/collection.tsx";
import { t } from "../../../views/language.ts";
import { visit } from "../../../views/visit.ts";
import type { AppEnv } from "../../env.ts";
import { done, page } from "../../render.tsx";

/** How a browser asks for a page. It would show Atom as bare XML, or download it. */
const WANTS_PAGE = /^text\/html, ?application\/xhtml\+xml/;

export const collectionFeeds = new Hono<AppEnv>().basePath("/collections");

collectionFeeds.get("/:id/feed", etag(), async (c) => {
  const [id, key] = [c.req.param("id"), c.req.query("key")];
  const pocket = key === undefined ? c.var.pocket : pocketOpenedBy(c.var.pocket, id, key);
  if (key === undefined && WANTS_PAGE.test(c.req.header("accept") ?? "")) {
    const { name } = collectionRecord(pocket, id);
    const address = keyedAddress(visit().url, id, feedKey(pocket, id));
    return page(c, { title: name, narrow: true }, <CollectionFeed id={id} name={name} address={address} />);
  }
  return c.body(await collectionFeed(pocket, id, visit().url), 200, {
    "content-type": ATOM_TYPE,
    "cache-control": "private, no-cache",
    vary: "Accept",
  });
});

collectionFeeds.post("/:id/feed/reset", (c) => {
  const id = c.req.param("id");
  resetFeedKey(c.var.pocket, id);
  return done(c, { to: `/collections/${id}/feed`, news: { text: t("The old address no longer works.") } });
});
