import { SamplesButton } from "../add/page.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { visit } from "../visit.ts";

const PROMISES: [IconName, string, string][] = [
  [
    "scan-text",
    message("Screenshots become things"),
    message("A post turns into the link, anime or recipe that it shows."),
  ],
  ["book-open", message("Links become pages"), message("Articles, threads, videos and PDFs are kept as clean text.")],
  [
    "lock",
    message("It stays yours"),
    message("It is all kept where Tasca runs, private until you share it, and searchable at once."),
  ],
];

/** The home page of an empty pocket. */
export function Welcome(): Markup {
  return (
    <>
      <div class="empty">
        <img src={visit().asset("icon.svg")} alt="" width="84" height="84" />
        <h1>{t("Welcome to your pocket")}</h1>
        <p class="muted">
          {t("Drop screenshots or paste a link anywhere on this page, or start with a few examples.")}
        </p>
        <div class="row">
          <SamplesButton look="primary" />
          <a class="button" href="/add">{t("Add your own")}</a>
          <a class="button quiet" href="/import">{t("Import bookmarks")}</a>
        </div>
      </div>
      <div class="home-columns">
        {PROMISES.map(([icon, title, text]) => (
          <section class="panel stack tight">
            <h2>
              <Icon name={icon} /> {t(title)}
            </h2>
            <p class="muted">{t(text)}</p>
          </section>
        ))}
      </div>
    </>
  );
}
