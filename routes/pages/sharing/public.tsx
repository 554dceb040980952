import { Hono } from "hono";
import type { Child } from "hono/jsx";
import { ATOM_TYPE } from "../../../formats/feeds/write.ts";
import { publicGrant, publicSight, sightWithin } from "../../../pocket/sharing/access.ts";
import { contentsOf } from "../../../pocket/sharing/contents.ts";
import { shareFeed } from "../../../pocket/sharing/feed.ts";
import { subjectOf } from "../../../pocket/sharing/holdings.ts";
import { personOf, shownFile, shownSummary } from "../../../pocket/sharing/shown.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { SharedList } from "../../../views/sharing/list.tsx";
import { FeedButton } from "../../../views/sharing/public.tsx";
import { leadOf } from "../../../views/sharing/words.ts";
import { visit } from "../../../views/visit.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { sendFile } from "../../files.ts";
import { page } from "../../render.tsx";
import { readOnly } from "./item.tsx";
import { listing } from "./listing.ts";

/** A page for anyone. Search engines are asked to pass it by, since they would keep it after it was revoked. */
export function publicPage(
  c: Exchange,
  { title, body, feed, narrow }: { title: string; body: Child; feed: string; narrow?: boolean },
): Response | Promise<Response> {
  c.header("x-robots-tag", "noindex");
  const head = <link rel="alternate" type="application/atom+xml" href={feed} />;
  return page(c, { title, bare: true, narrow, head }, body);
}

export const publicLinks = new Hono<AppEnv>().basePath("/public/:token");

publicLinks.get("/", (c) => {
  const [{ pocket }, link] = [c.var, c.req.param("token")];
  const grant = publicGrant(pocket, link);
  const { owner, item_id } = grant.share;
  const feed = `/public/${link}/feed`;
  if (item_id) return publicPage(c, { ...readOnly(sightWithin(pocket, grant, item_id), { link }), feed, narrow: true });
  const subject = subjectOf(pocket.pocket(owner), grant.share);
  const body = [
    <PageHead title={subject.title} lead={leadOf(subject, personOf(pocket, owner))}>
      <FeedButton href={feed} />
    </PageHead>,
    <SharedList listing={listing(c, contentsOf(pocket, grant), shownSummary)} link={link} by={owner} />,
  ];
  return publicPage(c, { title: subject.title, body, feed });
});

publicLinks.get(
  "/feed",
  (c) => c.body(shareFeed(c.var.pocket, c.req.param("token"), visit().url), 200, { "content-type": ATOM_TYPE }),
);

publicLinks.get("/items/:id", (c) => {
  const { token: link, id } = c.req.param();
  const tools = <a class="small" href={`/public/${link}`}>{t("See all that this link shares")}</a>;
  const shown = readOnly(publicSight(c.var.pocket, link, id), { link, tools });
  return publicPage(c, { ...shown, feed: `/public/${link}/feed`, narrow: true });
});

publicLinks.get("/items/:id/files/:role", (c) => {
  const { token, id, role } = c.req.param();
  return sendFile(c, shownFile(publicSight(c.var.pocket, token, id), role));
});
