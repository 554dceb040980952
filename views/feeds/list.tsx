import type { Feed, WatchedFolder } from "../../model/feed.ts";
import type { ImportReport } from "../../model/import_report.ts";
import { Action, Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, Notice, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import type { Choosable } from "./collection_choice.tsx";
import { Health } from "./health.tsx";

export function FeedsHead(): Markup {
  return (
    <PageHead
      title={t("Feeds")}
      lead={t("New posts, episodes and videos drop into your pocket by themselves.")}
    />
  );
}

/** Feeds that fail come first. The list redraws itself while a first check is awaited. */
export function FeedList({ feeds, collections }: { feeds: Feed[]; collections: Choosable[] }): Markup {
  const awaited = feeds.some(({ checked_at, paused }) => !checked_at && !paused);
  const polling = awaited ? { "hx-get": "/feeds/list", "hx-trigger": "every 3s", "hx-swap": "outerMorph" } : {};
  return (
    <div id="feed-list" {...polling}>
      {feeds.length === 0
        ? (
          <Empty
            icon="rss"
            title={t("You follow nothing yet")}
            text={t("Paste a site's address above, and Tasca finds its feed. Or bring your list from another reader.")}
          />
        )
        : (
          <ul class="rows">
            {feeds.toSorted((a, b) => Math.sign(b.failures) - Math.sign(a.failures)).map((feed) => (
              <FeedRow
                feed={feed}
                collection={collections.find(({ id }) => id === feed.collection_id)}
              />
            ))}
          </ul>
        )}
    </div>
  );
}

function FeedRow({ feed, collection }: { feed: Feed; collection?: Choosable }): Markup {
  const name = feed.title || feed.url;
  return (
    <li class="feeds-row" id={`feed-${feed.id}`}>
      <div class="stack tight grow">
        <div class="row">
          <a class="feeds-name" href={`/feeds/${feed.id}`}>{name}</a>
          {collection && (
            <a class="chip" href={`/collections/${collection.id}`}>
              <Icon name="folder" />
              {collection.name}
            </a>
          )}
        </div>
        <Health feed={feed} />
      </div>
      <Action
        action={`/feeds/${feed.id}/check`}
        target="#feed-list"
        icon="refresh-cw"
        label={t("Check {name} now", { name })}
        look="quiet"
        iconOnly
      />
    </li>
  );
}

export function OpmlForm(): Markup {
  return (
    <details class="feeds-options">
      <summary class="muted">{t("Move feeds from or to another reader")}</summary>
      <form class="panel stack" method="post" action="/feeds/opml" enctype="multipart/form-data">
        <Field label={t("An OPML file")} hint={t("Its folders become collections.")}>
          <input type="file" name="file" required />
        </Field>
        <div class="row">
          <button type="submit" class="button">{t("Follow these feeds")}</button>
          <a class="button quiet" href="/feeds/opml" download>
            <Icon name="download" />
            {t("Download yours as OPML")}
          </a>
        </div>
      </form>
    </details>
  );
}

export function OpmlOutcome(
  { report: { imported, duplicates, skipped, warnings = [] } }: { report: ImportReport },
): Markup {
  return (
    <>
      <PageHead
        title={tn(imported, "You follow {count} more feed", "You follow {count} more feeds")}
        lead={duplicates > 0 && tn(duplicates, "{count} was already followed.", "{count} were already followed.")}
      >
        <a class="button primary" href="/feeds">{t("Show the feeds")}</a>
      </PageHead>
      {warnings.map((warning) => <Notice tone="warn">{warning}</Notice>)}
      {skipped.map(({ entry, reason }) => (
        <Notice tone="warn">{t("{entry} was left out. {reason}", { entry, reason })}</Notice>
      ))}
    </>
  );
}

export function WatchedFolders({ folders }: { folders: WatchedFolder[] }): Markup {
  return (
    <section class="stack">
      <h2>{t("Watched folders")}</h2>
      <ul class="rows">
        {folders.map(({ path, problem, taken, refusals }) => (
          <li class="stack tight feeds-text">
            <div class="row spread">
              <code>{path}</code>
              <span class="muted small">{tn(taken, "{count} file taken", "{count} files taken")}</span>
            </div>
            {[problem ?? [], refusals].flat().map((fault) => <Notice tone="warn">{fault}</Notice>)}
          </li>
        ))}
      </ul>
    </section>
  );
}
