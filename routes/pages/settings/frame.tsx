import type { Child } from "hono/jsx";
import { t } from "../../../views/language.ts";
import { SettingsHead } from "../../../views/settings/frame.tsx";
import type { Exchange } from "../../env.ts";
import { page } from "../../render.tsx";

export function settingsPage(c: Exchange, section: string, body: Child): Response | Promise<Response> {
  return page(c, { title: `${section} · ${t("Settings")}`, narrow: true }, [<SettingsHead />, body]);
}
