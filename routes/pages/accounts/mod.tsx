import { Hono } from "hono";
import { z } from "zod";
import { AccountChangesSchema, ROLES, SignInSchema } from "../../../model/account.ts";
import { changeAccount, getAccount, invite } from "../../../pocket/accounts/accounts.ts";
import { issue, revoke } from "../../../pocket/accounts/credentials.ts";
import { changePassword, startReset } from "../../../pocket/accounts/sign_in.ts";
import { listApiTokens } from "../../../store/accounts/credentials.ts";
import { listAccounts } from "../../../store/accounts/users.ts";
import { Profile, ShownOnce, Tokens } from "../../../views/accounts/own.tsx";
import { NoAccounts, People } from "../../../views/accounts/people.tsx";
import { t } from "../../../views/language.ts";
import { SettingsHead } from "../../../views/settings/frame.tsx";
import { visit } from "../../../views/visit.ts";
import type { AppEnv, Exchange } from "../../env.ts";
import { asker, startSession } from "../../guards/identify.ts";
import { visitorAddress } from "../../guards/visitor.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";
import { entry } from "./entry.tsx";

const Named = z.object({ name: z.string().trim().max(100) });

function ownPage(c: Exchange, freshToken?: string): Response | Promise<Response> {
  const { account, credential } = asker(c);
  return page(c, { title: t("Account"), narrow: true, scripts: ["copy.js"] }, [
    <SettingsHead />,
    <Profile account={account} canSignOut={credential !== null} />,
    <Tokens tokens={listApiTokens(c.var.pocket)} fresh={freshToken} />,
  ]);
}

function peoplePage(c: Exchange, link?: { label: string; path: string }): Response | Promise<Response> {
  const { db, config } = c.var.pocket;
  return page(c, { title: t("People"), narrow: true, scripts: ["copy.js"] }, [
    <SettingsHead />,
    link && <ShownOnce label={link.label} secret={visit().url.origin + link.path} />,
    config.auth.mode === "multi" ? <People accounts={listAccounts(db)} /> : <NoAccounts />,
  ]);
}

export const accounts = new Hono<AppEnv>();
accounts.route("/", entry);

accounts.get("/settings/account", (c) => ownPage(c));

accounts.post("/settings/account/name", async (c) => {
  changeAccount(c.var.pocket, c.var.pocket.owner, { name: (await readForm(c, Named)).name || null });
  return done(c, { to: "/settings/account", news: { text: t("Saved") } });
});

accounts.post("/settings/account/password", async (c) => {
  const change = await readForm(c, SignInSchema.pick({ password: true }).extend({ current: z.string().default("") }));
  await changePassword(c.var.pocket, change, visitorAddress(c, c.var.pocket.config));
  startSession(c, c.var.pocket.owner);
  return done(c, { to: "/settings/account", news: { text: t("The password is set") } });
});

accounts.post(
  "/settings/account/tokens",
  async (c) => ownPage(c, issue(c.var.pocket, "token", (await readForm(c, Named)).name).secret),
);

accounts.post("/settings/account/tokens/:id/revoke", (c) => {
  revoke(c.var.pocket, c.req.param("id"));
  return done(c, { to: "/settings/account", news: { text: t("Revoked") } });
});

accounts.get("/settings/users", (c) => peoplePage(c));

accounts.post("/settings/users/invite", async (c) => {
  const { role } = await readForm(c, z.object({ role: z.enum(ROLES) }));
  const path = `/register?invitation=${invite(c.var.pocket, role)}`;
  return peoplePage(c, { label: t("Send this link. It works once, within a week."), path });
});

accounts.post("/settings/users/:id", async (c) => {
  const changes = await readForm(c, AccountChangesSchema.extend({ disabled: z.stringbool().optional() }));
  changeAccount(c.var.pocket, c.req.param("id"), changes);
  return done(c, { to: "/settings/users", news: { text: t("Saved") } });
});

accounts.post("/settings/users/:id/reset", async (c) => {
  const { id, email } = getAccount(c.var.pocket, c.req.param("id"));
  const secret = await startReset(c.var.pocket.pocket(id));
  return peoplePage(c, {
    label: t("{email} is signed out. This link lets them choose a new password, within a day.", { email: email ?? id }),
    path: `/reset?secret=${secret}`,
  });
});
