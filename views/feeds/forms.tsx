import type { Feed, FeedSettings, NewFeed } from "../../model/feed.ts";
import { Action, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, OutsideLink, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { type Choosable, CollectionChoice } from "./collection_choice.tsx";
import { Health, intervalLabel } from "./health.tsx";
import { Tick } from "./tick.tsx";

const INTERVALS = [15, 30, 60, 180, 360, 720, 1440];

/** What was typed, and why it was refused. */
export type Following = Partial<NewFeed> & { problem?: string };

function Settings({ feed, collections }: { feed: FeedSettings; collections: Choosable[] }): Markup {
  const { interval_minutes = 60, collection_id, categories_as_tags = true } = feed;
  return (
    <>
      <div class="fields">
        <Field label={t("How often to check")}>
          <select name="interval_minutes">
            {[...new Set([...INTERVALS, interval_minutes])].sort((a, b) => a - b).map((minutes) => (
              <option value={minutes} selected={minutes === interval_minutes}>{intervalLabel(minutes)}</option>
            ))}
          </select>
        </Field>
        <CollectionChoice all={collections} chosen={collection_id} />
      </div>
      <Tick name="categories_as_tags" label={t("Use its categories as tags")} on={categories_as_tags} />
    </>
  );
}

export function FollowForm({ collections, problem, ...feed }: Following & { collections: Choosable[] }): Markup {
  return (
    <form class="panel stack" method="post" action="/feeds">
      {problem && <Notice tone="bad">{problem}</Notice>}
      <div class="row">
        <input
          class="grow"
          name="url"
          value={feed.url}
          inputmode="url"
          required
          aria-label={t("A site, feed or YouTube channel")}
          placeholder={t("A site, feed or YouTube channel")}
        />
        <button type="submit" class="button primary">{t("Follow")}</button>
      </div>
      <details class="feeds-options">
        <summary class="muted">{t("Options")}</summary>
        <div class="stack tight">
          <Settings feed={feed} collections={collections} />
          <Tick
            name="save_existing"
            label={t("Also save the entries that it lists now")}
            on={feed.save_existing ?? true}
          />
        </div>
      </details>
    </form>
  );
}

export function FeedForm({ feed, collections }: { feed: Feed; collections: Choosable[] }): Markup {
  return (
    <>
      <PageHead
        title={feed.title || t("Untitled")}
        lead={<OutsideLink class="feeds-text" href={feed.url}>{feed.url}</OutsideLink>}
      >
        <Action action={`/feeds/${feed.id}/check`} icon="refresh-cw" label={t("Check now")} />
        <Action action={`/feeds/${feed.id}/delete`} icon="trash" label={t("Stop following")} look="danger" />
      </PageHead>
      <Health feed={feed} />
      <form class="panel stack" method="post" action={`/feeds/${feed.id}`}>
        <Field label={t("Name")}>
          <input name="title" value={feed.title} maxlength={300} />
        </Field>
        <Settings feed={feed} collections={collections} />
        <Tick name="paused" label={t("Pause this feed")} on={feed.paused} />
        <div class="row">
          <button type="submit" class="button primary">{t("Save")}</button>
          <a class="button quiet" href="/feeds">{t("Cancel")}</a>
        </div>
      </form>
    </>
  );
}
