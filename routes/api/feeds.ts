import { z } from "zod";
import { FeedSchema, FeedSettingsSchema, NewFeedSchema } from "../../model/feed.ts";
import { checkFeed } from "../../pocket/feeds/check.ts";
import { feedKey, keyedAddress, resetFeedKey } from "../../pocket/feeds/collection_feed.ts";
import { changeFeed, getFeed, subscribe, unsubscribe } from "../../pocket/feeds/subscriptions.ts";
import { listFeeds } from "../../store/feeds/feeds.ts";
import { visit } from "../../views/visit.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";

const FeedAddress = z.object({ url: z.string().describe("An Atom feed that needs no sign-in.") });

export const feeds = new ApiArea("Feeds");

feeds.add(
  { route: "GET /subscriptions", summary: "List the feeds followed", query: Paging, reply: listOf(FeedSchema) },
  ({ pocket, query }) => pageOf(listFeeds(pocket), query),
);

feeds.add({
  route: "POST /subscriptions",
  summary: "Follow a feed, or that of a page or YouTube channel. Saving its entries follows",
  body: NewFeedSchema,
  reply: FeedSchema,
  status: 201,
}, ({ pocket, body }) => subscribe(pocket, body));

feeds.add(
  { route: "GET /subscriptions/:id", summary: "Get a feed, with its health", reply: FeedSchema },
  ({ pocket, params }) => getFeed(pocket, params.id),
);

feeds.add(
  { route: "PATCH /subscriptions/:id", summary: "Change or pause a feed", body: FeedSettingsSchema, reply: FeedSchema },
  ({ pocket, params, body }) => changeFeed(pocket, params.id, body),
);

feeds.add(
  { route: "DELETE /subscriptions/:id", summary: "Stop following a feed. What it saved stays" },
  ({ pocket, params }) => void unsubscribe(pocket, params.id),
);

feeds.add(
  { route: "POST /subscriptions/:id/check", summary: "Check a feed now. A fault is in `error`", reply: FeedSchema },
  async ({ pocket, params }) => {
    await checkFeed(pocket, getFeed(pocket, params.id));
    return getFeed(pocket, params.id);
  },
);

feeds.add(
  { route: "GET /collections/:id/feed", summary: "Get the address of a collection's own feed", reply: FeedAddress },
  ({ pocket, params: { id } }) => ({ url: keyedAddress(visit().url, id, feedKey(pocket, id)) }),
);

feeds.add(
  { route: "POST /collections/:id/feed/reset", summary: "Give that feed a new address", reply: FeedAddress },
  ({ pocket, params: { id } }) => ({ url: keyedAddress(visit().url, id, resetFeedKey(pocket, id)) }),
);
