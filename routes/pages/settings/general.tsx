import { Hono } from "hono";
import { getCookie } from "hono/cookie";
import { z } from "zod";
import { PreferenceChangesSchema } from "../../../model/preferences.ts";
import { isProtected } from "../../../pocket/accounts/accounts.ts";
import { changePreferences } from "../../../pocket/preferences.ts";
import { preferenceSettings, typedValue } from "../../../pocket/settings/describe.ts";
import { t } from "../../../views/language.ts";
import { Bookmarklet, Programs, Reach } from "../../../views/settings/connect.tsx";
import { Appearance, OwnPreferences } from "../../../views/settings/general.tsx";
import type { AppEnv } from "../../env.ts";
import { ownAddresses } from "../../guards/host.ts";
import { asker } from "../../guards/identify.ts";
import { checked, readForm } from "../../input.ts";
import { done } from "../../render.tsx";
import { settingsPage } from "./frame.tsx";

export const general = new Hono<AppEnv>();

general.get("/settings", (c) =>
  settingsPage(c, t("General"), [
    <Appearance chosenLanguage={getCookie(c, "language")} />,
    asker(c).account.role !== "guest" && <OwnPreferences settings={preferenceSettings(c.var.pocket)} />,
  ]));

general.post("/settings/preferences", async (c) => {
  const typed = await readForm(c, z.record(z.string(), z.string()));
  const values = preferenceSettings(c.var.pocket)
    .filter(({ key, kind }) => kind === "switch" || key in typed)
    .map((setting) => [setting.key, typedValue(setting, typed[setting.key])]);
  changePreferences(c.var.pocket, checked(PreferenceChangesSchema, Object.fromEntries(values)));
  return done(c, { part: "", news: { text: t("Settings saved.") }, to: "/settings" });
});

general.get("/settings/connect", (c) => {
  const { pocket } = c.var;
  // How the machine is reached on its own network is the admin's business.
  const addresses = asker(c).account.role === "admin" ? ownAddresses() : undefined;
  return settingsPage(c, t("Connect"), [
    <Reach hasPassword={isProtected(pocket)} addresses={addresses} server={pocket.config.server} />,
    <Bookmarklet />,
    <Programs />,
  ]);
});
