import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { FeedSettingsSchema } from "../../../model/feed.ts";
import { checkFeed } from "../../../pocket/feeds/check.ts";
import { exportOpml, importOpml } from "../../../pocket/feeds/opml.ts";
import { changeFeed, getFeed, resubscribe, subscribe, unsubscribe } from "../../../pocket/feeds/subscriptions.ts";
import { watchedFolders } from "../../../pocket/watch/server_watches.ts";
import { listFeeds } from "../../../store/feeds/feeds.ts";
import { collectionRecords } from "../../../store/organise/collections.ts";
import { FeedForm, FollowForm, type Following } from "../../../views/feeds/forms.tsx";
import { FeedList, FeedsHead, OpmlForm, OpmlOutcome, WatchedFolders } from "../../../views/feeds/list.tsx";
import { t, tn } from "../../../views/language.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { statusOf } from "../../errors.tsx";
import { blankAsNull, readForm } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { collectionFeeds } from "./collection.tsx";
import { ticked } from "./ticked.ts";

const Settings = z.object({
  interval_minutes: z.coerce.number().pipe(FeedSettingsSchema.shape.interval_minutes.unwrap()).default(60),
  collection_id: blankAsNull.default(null),
  categories_as_tags: ticked,
});
const Follow = Settings.extend({ url: z.string(), save_existing: ticked });
const Edited = Settings.extend({ title: FeedSettingsSchema.shape.title, paused: ticked });

function feedList(c: Exchange): ReturnType<typeof FeedList> {
  return <FeedList feeds={listFeeds(c.var.pocket)} collections={collectionRecords(c.var.pocket)} />;
}

function overview(c: Exchange, following: Following): Response | Promise<Response> {
  const { pocket } = c.var;
  const folders = watchedFolders(pocket);
  return page(c, { title: t("Feeds"), narrow: true }, [
    <FeedsHead />,
    <FollowForm {...following} collections={collectionRecords(pocket)} />,
    feedList(c),
    <OpmlForm />,
    folders.length > 0 && <WatchedFolders folders={folders} />,
  ]);
}

export const feeds = new Hono<AppEnv>().route("/", collectionFeeds);

feeds.get("/feeds", (c) => overview(c, { url: c.req.query("url") }));

feeds.get("/feeds/list", (c) => fragment(c, feedList(c)));

feeds.post("/feeds", async (c) => {
  const form = await readForm(c, Follow);
  try {
    const { title, url } = await subscribe(c.var.pocket, form);
    return done(c, { to: "/feeds", news: { text: t("You now follow {name}.", { name: title || url }) } });
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    c.status(statusOf(error));
    return overview(c, { ...form, problem: error.message });
  }
});

feeds.get("/feeds/opml", (c) =>
  c.body(exportOpml(c.var.pocket), 200, {
    "content-type": "text/x-opml; charset=utf-8",
    "content-disposition": 'attachment; filename="tasca-feeds.opml"',
  }));

feeds.post("/feeds/opml", async (c) => {
  const { file } = await readForm(c, z.object({ file: z.instanceof(File, { error: "choose an OPML file" }) }));
  const report = await importOpml(c.var.pocket, { name: file.name, bytes: await file.bytes() });
  return page(c, { title: t("Feeds"), narrow: true }, <OpmlOutcome report={report} />);
});

feeds.post("/feeds/restore/:token", (c) => {
  resubscribe(c.var.pocket, c.req.param("token"));
  return done(c, { to: "/feeds" });
});

feeds.get("/feeds/:id", (c) => {
  const feed = getFeed(c.var.pocket, c.req.param("id"));
  const form = <FeedForm feed={feed} collections={collectionRecords(c.var.pocket)} />;
  return page(c, { title: feed.title || feed.url, narrow: true }, form);
});

feeds.post("/feeds/:id", async (c) => {
  changeFeed(c.var.pocket, c.req.param("id"), await readForm(c, Edited));
  return done(c, { to: "/feeds" });
});

feeds.post("/feeds/:id/check", async (c) => {
  const before = getFeed(c.var.pocket, c.req.param("id"));
  await checkFeed(c.var.pocket, before);
  const { error, saved_count } = getFeed(c.var.pocket, before.id);
  const added = saved_count - before.saved_count;
  const text = error ?? (added ? tn(added, "{count} new entry", "{count} new entries") : t("Nothing new"));
  return done(c, { part: feedList(c), news: { text, bad: error !== null } });
});

feeds.post("/feeds/:id/delete", (c) => {
  const undo = { action: `/feeds/restore/${unsubscribe(c.var.pocket, c.req.param("id"))}` };
  return done(c, { to: "/feeds", news: { text: t("You no longer follow it. What it saved stays."), undo } });
});
