import { Hono } from "hono";
import { z } from "zod";
import { ATOM_TYPE } from "../../../formats/feeds/write.ts";
import { profileFeed } from "../../../pocket/sharing/feed.ts";
import {
  follow,
  followedItems,
  following,
  profileOf,
  publishedBy,
  shownPublished,
  unfollow,
} from "../../../pocket/sharing/profiles.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { SharedList } from "../../../views/sharing/list.tsx";
import { FeedButton, FollowForm, ListedShares } from "../../../views/sharing/public.tsx";
import { visit } from "../../../views/visit.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { listing } from "./listing.ts";
import { publicPage } from "./public.tsx";

export const people = new Hono<AppEnv>();

people.get("/sharing/following", (c) =>
  page(c, { title: t("People I follow") }, [
    <PageHead title={t("People I follow")} />,
    <SharedList listing={listing(c, followedItems(c.var.pocket), shownPublished)} />,
  ]));

people.get("/people/:id", (c) => {
  const [{ pocket, identity }, id] = [c.var, c.req.param("id")];
  const { user, shares } = profileOf(pocket, id);
  const [title, feed] = [user.name ?? t("Public profile"), `/people/${id}/feed`];
  const mayFollow = identity && identity.account.role !== "guest" && pocket.owner !== id;
  const lead = identity && pocket.owner === id
    ? t(
      "Anyone with this address sees this page. To add to it, share something and tick “Also show it on my public profile”.",
    )
    : t("What this person has chosen to show to everyone.");
  const body = [
    <PageHead title={title} lead={lead}>
      <FeedButton href={feed} />
    </PageHead>,
    mayFollow && <FollowForm userId={id} follow={following(pocket).find((one) => one.user.id === id)} />,
    shares.length > 0 && <ListedShares shares={shares} />,
    <SharedList listing={listing(c, publishedBy(pocket, id, c.req.queries("tag")), shownPublished)} by={id} />,
  ];
  return publicPage(c, { title, body, feed });
});

people.get("/people/:id/feed", (c) => {
  const atom = profileFeed(c.var.pocket, c.req.param("id"), c.req.queries("tag") ?? [], visit().url);
  return c.body(atom, 200, { "content-type": ATOM_TYPE });
});

people.post("/people/:id/follow", async (c) => {
  const { tags } = await readForm(c, z.object({ tags: z.string().max(2000).default("") }));
  follow(c.var.pocket, c.req.param("id"), tags.split(",").filter((name) => name.trim()));
  return done(c, { to: "/sharing/following" });
});

people.post("/people/:id/unfollow", (c) => {
  unfollow(c.var.pocket, c.req.param("id"));
  return done(c);
});
