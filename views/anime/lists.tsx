import type { Skipped } from "../../model/import_report.ts";
import { Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { SubHead } from "./head.tsx";

interface ListsProps {
  /** Why the last list could not be read. */
  problem?: string;
  total: number;
  notForMyAnimeList: Skipped[];
}

export function Lists({ problem, total, notForMyAnimeList }: ListsProps): Markup {
  return (
    <>
      <SubHead title={t("Bring a list")} lead={t("You will see what would change before anything does.")} />
      {problem && (
        <Notice tone="bad">
          <p role="alert">{problem}</p>
        </Notice>
      )}
      <form class="panel stack" method="post" action="/anime/import" enctype="multipart/form-data">
        <Field
          label={t("From a file")}
          hint={t("A Notion database as CSV or zip, a MyAnimeList export (.xml or .xml.gz), or paku_web.db.")}
        >
          <input type="file" name="file" required />
        </Field>
        <div>
          <button type="submit" class="button primary">{t("Preview")}</button>
        </div>
      </form>
      <form class="panel stack" method="post" action="/anime/import">
        <Field label={t("From AniList")} hint={t("The list must be public. No password is needed.")}>
          <input name="user" required placeholder={t("User name")} autocomplete="off" autocapitalize="none" />
        </Field>
        <div>
          <button type="submit" class="button">{t("Preview")}</button>
        </div>
      </form>
      {total > 0 && (
        <section class="panel stack">
          <h2>{t("Take your list with you")}</h2>
          <div class="row">
            <a class="button" href="/anime/export/notion" download>
              <Icon name="download" />
              {t("CSV for Notion")}
            </a>
            <a class="button" href="/anime/export/myanimelist" download>
              <Icon name="download" />
              {t("XML for MyAnimeList")}
            </a>
          </div>
          {notForMyAnimeList.length > 0 && (
            <details>
              <summary>
                {tn(notForMyAnimeList.length, "The XML leaves out {count} title", "The XML leaves out {count} titles")}
              </summary>
              <ul class="small">
                {notForMyAnimeList.map(({ entry, reason }) => (
                  <li>
                    {entry}: <span class="muted">{t(reason)}</span>
                  </li>
                ))}
              </ul>
            </details>
          )}
        </section>
      )}
    </>
  );
}
