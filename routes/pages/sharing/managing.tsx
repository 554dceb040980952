import { Hono } from "hono";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { type Invitees, type NewShare, SHARE_ROLES } from "../../../model/sharing.ts";
import { subjectOf } from "../../../pocket/sharing/holdings.ts";
import { following } from "../../../pocket/sharing/profiles.ts";
import { acceptShare, inviteAll, receivedShares, removeRecipient } from "../../../pocket/sharing/recipients.ts";
import { createShare, listShares, restoreShare, revokeShare, targetOf } from "../../../pocket/sharing/shares.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { SHARE_LEADS, ShareForm } from "../../../views/sharing/form.tsx";
import { Overview } from "../../../views/sharing/overview.tsx";
import { OwnShares } from "../../../views/sharing/own.tsx";
import { titleOf } from "../../../views/sharing/words.ts";
import type { AppEnv } from "../../env.ts";
import { asker } from "../../guards/identify.ts";
import { readForm, readQuery } from "../../input.ts";
import { done, page } from "../../render.tsx";

const DAY_MS = 86_400_000;
const BETWEEN_ADDRESSES = /[\s,;]+/;
const ticked = z.stringbool().default(false);
const Named = z.object({ item: z.string(), collection: z.string(), tag: z.string() }).partial();
const People = z.object({ emails: z.string().max(5000).default(""), role: z.enum(SHARE_ROLES).default("viewer") });
const NewShareForm = Named.extend({
  ...People.shape,
  public: ticked,
  listed: ticked,
  include_notes: ticked,
  include_source: ticked,
  days: z.coerce.number().min(0).max(3650).default(0),
});

function idsOf({ item, collection, tag }: z.output<typeof Named>): NewShare {
  return { item_id: item, collection_id: collection, tag_id: tag };
}

function inviteesOf({ emails, role }: z.output<typeof People>): Required<Pick<Invitees, "recipients">> {
  return { recipients: emails.split(BETWEEN_ADDRESSES).filter(Boolean).map((email) => ({ email, role })) };
}

export const managing = new Hono<AppEnv>().basePath("/sharing");

managing.get("/", (c) => {
  const { pocket } = c.var;
  const guest = asker(c).account.role === "guest";
  return page(
    c,
    { title: t("Sharing"), narrow: true, scripts: ["copy.js"] },
    <Overview
      received={receivedShares(pocket)}
      shares={guest ? [] : listShares(pocket)}
      follows={guest ? [] : following(pocket)}
      accounts={pocket.config.auth.mode === "multi"}
    />,
  );
});

managing.get("/new", (c) => {
  const { pocket } = c.var;
  const subject = subjectOf(pocket, targetOf(pocket, idsOf(readQuery(c, Named))));
  const key = `${subject.kind}_id` as const;
  const shares = listShares(pocket).filter((share) => share[key] === subject[key]);
  const accounts = pocket.config.auth.mode === "multi";
  const title = t("Share “{title}”", { title: titleOf(subject) });
  return page(c, { title, narrow: true, scripts: ["copy.js"] }, [
    <PageHead title={title} lead={t(SHARE_LEADS[subject.kind])} />,
    shares.length > 0 && <OwnShares shares={shares} accounts={accounts} />,
    <ShareForm subject={subject} accounts={accounts} />,
  ]);
});

managing.post("/", async (c) => {
  const { pocket } = c.var;
  const form = await readForm(c, NewShareForm);
  const [{ recipients }, open] = [inviteesOf(form), form.public || form.listed];
  if (!open && recipients.length === 0) {
    throw new TascaError("invalid_input", t("Name someone to share it with, or choose a public link."));
  }
  const expires_at = form.days ? new Date(pocket.now().getTime() + form.days * DAY_MS).toISOString() : null;
  const { id } = createShare(pocket, { ...form, ...idsOf(form), recipients, public: open, expires_at });
  return done(c, { to: `/sharing#share-${id}`, news: { text: t("It is shared") } });
});

managing.post("/:id/revoke", (c) => {
  const id = c.req.param("id");
  revokeShare(c.var.pocket, id);
  return done(c, { news: { text: t("It is no longer shared"), undo: { action: `/sharing/${id}/restore` } } });
});

managing.post("/:id/restore", (c) => {
  restoreShare(c.var.pocket, c.req.param("id"));
  return done(c, { news: { text: t("It is shared") } });
});

managing.post("/:id/recipients", async (c) => {
  inviteAll(c.var.pocket, c.req.param("id"), inviteesOf(await readForm(c, People)));
  return done(c, { news: { text: t("Invited") } });
});

managing.post("/:id/recipients/:user_id/remove", (c) => {
  const { id, user_id } = c.req.param();
  removeRecipient(c.var.pocket, id, user_id);
  const text = user_id === c.var.pocket.owner
    ? t("It is no longer shared with you")
    : t("It is no longer shared with them");
  return done(c, { news: { text } });
});

managing.post("/:id/accept", (c) => done(c, { to: `/sharing/${acceptShare(c.var.pocket, c.req.param("id")).id}` }));
