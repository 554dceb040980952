import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

/** The page that stands in for any other while the server is away. Scripts fill it from what the device keeps. */
export function OfflinePage(): Markup {
  return (
    <>
      <PageHead title={t("On this device")} lead={t("What works while Tasca cannot be reached.")} />
      <div id="offline-unavailable" hidden>
        <Notice tone="warn">{t("This browser keeps nothing for Tasca. It needs an HTTPS address to do so.")}</Notice>
      </div>
      <form id="intake" class="intake" method="post" action="/add" enctype="multipart/form-data">
        <textarea name="text" aria-label={t("A link or a note")} placeholder={t("A link or a note")}></textarea>
        <div class="row spread">
          <label class="button picker">
            <Icon name="image" />
            {t("Files")}
            <input type="file" name="files" multiple />
          </label>
          <button type="submit" class="button primary">{t("Save")}</button>
        </div>
      </form>
      <section class="stack tight">
        <h2>{t("Read lately")}</h2>
        <ul id="kept-pages" class="rows"></ul>
        <p class="muted">{t("The items that you opened last are kept here, until you sign out.")}</p>
      </section>
    </>
  );
}

/** The markup and words that the scripts in `static/js/offline/` need on any page. */
export function OfflineParts(): Markup {
  return (
    <template id="offline-parts">
      <div id="away">
        <Notice tone="warn">
          {t("Tasca cannot be reached, so this is a copy kept on this device.")}{" "}
          <a href="/offline">{t("See what this device keeps")}</a>
        </Notice>
      </div>
      <section
        id="outbox"
        class="panel stack tight no-print"
        data-queued={t("Kept on this device. It is sent when Tasca is back.")}
        data-waiting={t("Waiting for Tasca")}
        data-shared={t("Shared with Tasca. Save it?")}
        data-more={t("And {count} more.")}
        data-leaving={t("Some saves have not reached Tasca, and signing out deletes them. Sign out anyway?")}
        data-removed={t("Removed.")}
      >
        <div class="row spread">
          <h2>{t("Not in your pocket yet")}</h2>
          <button type="button" class="button primary" data-accept>{t("Save")}</button>
        </div>
        <ul class="arrivals"></ul>
        <p class="muted small"></p>
      </section>
      <li class="arrival">
        <img class="thumbnail" alt="" hidden />
        <div class="grow">
          <p class="outbox-text"></p>
          <p class="muted small"></p>
        </div>
        <button type="button" class="button small" data-retry>{t("Retry")}</button>
        <button type="button" class="button small quiet" data-remove>{t("Remove")}</button>
      </li>
      <button type="button" class="button small" data-undo aria-keyshortcuts="u">{t("Undo")}</button>
    </template>
  );
}
