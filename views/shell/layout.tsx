import { raw } from "hono/html";
import type { Child } from "hono/jsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { type News, Toast } from "../kit/toast.tsx";
import { t } from "../language.ts";
import { OfflineParts } from "../settings/offline.tsx";
import { visit } from "../visit.ts";
import { PaletteDialog, ShortcutsDialog } from "./dialogs.tsx";
import { BottomBar, Brand, Sidebar } from "./navigation.tsx";

export interface PageOptions {
  title: string;
  /** Modules in `static/js/` that only this page needs. */
  scripts?: string[];
  /** A page for reading or filling in, as opposed to one that spreads cards across the window. */
  narrow?: boolean;
  /** No navigation and no shared scripts: for someone who is not signed in. */
  bare?: boolean;
  /** More for the `head`, such as a link to a feed. */
  head?: Child;
}

interface LayoutProps extends PageOptions {
  toReview: number;
  news?: News;
  children: Child;
}

const HTMX_CONFIG = JSON.stringify({ includeIndicatorCSS: false, history: "reload" });

export function Layout({ title, scripts = [], narrow, bare, head, toReview, news, children }: LayoutProps): Markup {
  const { language, theme, asset, viewer } = visit();
  return (
    <>
      {raw("<!doctype html>")}
      <html lang={language} data-theme={theme}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
          <title>{`${title} · Tasca`}</title>
          <meta name="description" content={t("A pocket for everything you save.")} />
          <meta name="theme-color" content="#0096C7" />
          <meta name="htmx-config" content={HTMX_CONFIG} />
          <link rel="icon" href={asset("icon.svg")} />
          <link rel="apple-touch-icon" href={asset("icons/full_192.png")} />
          <link rel="manifest" href="/manifest.webmanifest" crossorigin="use-credentials" />
          <link rel="stylesheet" href={asset("tasca.css")} />
          {!bare && <script defer src={asset("htmx.js")}></script>}
          {[...bare ? [] : ["app.js", "offline/page.js"], ...scripts].map((name) => (
            <script type="module" src={asset(`js/${name}`)}></script>
          ))}
          {head}
        </head>
        <body
          class={bare ? "bare" : undefined}
          data-owner={bare ? undefined : viewer?.id}
          data-drop-hint={t("Drop it in your pocket")}
          data-unreachable={t("Tasca is not answering. Check that it is running.")}
        >
          <a class="skip" href="#main">{t("Skip to the content")}</a>
          {bare
            ? (
              <header class="bare-head">
                <Brand />
              </header>
            )
            : <Sidebar toReview={toReview} />}
          <main id="main" class={narrow ? "narrow" : undefined}>{children}</main>
          <div id="toasts" role="status">{news && <Toast {...news} />}</div>
          {!bare && (
            <>
              <BottomBar toReview={toReview} />
              <Tray />
              <OfflineParts />
              <PaletteDialog />
              <ShortcutsDialog />
            </>
          )}
        </body>
      </html>
    </>
  );
}

/** Shows what is pasted or dropped on a page other than Add. */
function Tray(): Markup {
  return (
    <aside id="tray" aria-label={t("Being added")} hidden>
      <div class="row spread">
        <strong>{t("Being added")}</strong>
        <button type="button" class="button quiet icon-only" aria-label={t("Close")} data-close-tray>
          <Icon name="x" />
        </button>
      </div>
      <ul class="arrivals"></ul>
      <template id="unsent">
        <li class="arrival" data-failed>
          <div class="stack tight grow">
            <strong class="clip"></strong>
            <p class="small"></p>
          </div>
          <button type="button" class="button small">{t("Retry")}</button>
        </li>
      </template>
    </aside>
  );
}
