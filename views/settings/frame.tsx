import type { Markup } from "../kit/markup.ts";
import { PageHead, Tabs } from "../kit/page_parts.tsx";
import { message, t } from "../language.ts";
import type { Role } from "../../model/account.ts";
import { visit } from "../visit.ts";

const MEMBERS: Role[] = ["admin", "user"];
const SECTIONS: { href: string; label: string; for: Role[] }[] = [
  { href: "/settings", label: message("General"), for: [...MEMBERS, "guest"] },
  { href: "/settings/engines", label: message("Engines"), for: ["admin"] },
  { href: "/settings/search", label: message("Search"), for: MEMBERS },
  { href: "/settings/jobs", label: message("Jobs"), for: MEMBERS },
  { href: "/settings/backups", label: message("Backups"), for: ["admin"] },
  { href: "/settings/connect", label: message("Connect"), for: MEMBERS },
  { href: "/settings/account", label: message("Account"), for: [...MEMBERS, "guest"] },
  { href: "/settings/users", label: message("People"), for: ["admin"] },
];

/** The heading and tabs that every settings page starts with. */
export function SettingsHead(): Markup {
  const role = visit().viewer?.role ?? "guest";
  const path = visit().url.pathname;
  const tabs = SECTIONS.filter((section) => section.for.includes(role)).map(({ href, label }) => ({
    href,
    label: t(label),
    current: path === href || (href !== "/settings" && path.startsWith(`${href}/`)),
  }));
  return (
    <>
      <PageHead title={t("Settings")} />
      <Tabs label={t("Settings")} tabs={tabs} />
    </>
  );
}
