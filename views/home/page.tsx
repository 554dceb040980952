import type { Child } from "hono/jsx";
import type { Insights, Stats } from "../../model/insights.ts";
import { ITEM_KINDS, type ItemSummary } from "../../model/item.ts";
import { KINDS } from "../items/kinds.ts";
import { ItemGrid } from "../items/lists.tsx";
import { tagAddress } from "../items/parts.tsx";
import { SmallItem } from "../items/related.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { formatNumber, message, t, tn } from "../language.ts";

const WHY = {
  favorite: message("A favourite from a while ago"),
  highlighted: message("You highlighted this"),
  unread: message("Saved and not read yet"),
  dead_link: message("The page is gone, but your copy is here"),
  never_read: message("Saved long ago and never opened"),
};

function Counts({ stats }: { stats: Stats }): Markup {
  const addresses: Record<string, string> = { anime: "/anime", recipe: "/recipes" };
  return (
    <nav class="home-counts" aria-label={t("What your pocket holds")}>
      {ITEM_KINDS.filter((kind) => stats.by_kind[kind] > 0).map((kind) => (
        <a href={addresses[kind] ?? `/collection?q=type:${kind}`}>
          <span class="thumbnail" data-kind={kind}>
            <Icon name={KINDS[kind].icon} />
          </span>
          <span>
            <strong>{formatNumber(stats.by_kind[kind])}</strong>{" "}
            <span class="muted">{t(stats.by_kind[kind] === 1 ? KINDS[kind].one : KINDS[kind].many)}</span>
          </span>
        </a>
      ))}
    </nav>
  );
}

/** A panel that is left out when it has nothing to show. */
function Shelf({ title, children }: { title: string; children: Child[] }): Markup {
  return (
    <>
      {children.length > 0 && (
        <section class="panel stack tight">
          <h2>{title}</h2>
          {children}
        </section>
      )}
    </>
  );
}

export function HomePage(
  { stats, recent, insights }: { stats: Stats; recent: ItemSummary[]; insights: Insights },
): Markup {
  const { trending, forgotten, connections, stale, gaps } = insights;
  return (
    <>
      <PageHead
        title={t("Your pocket")}
        lead={tn(stats.saved_this_week, "{count} item saved this week", "{count} items saved this week")}
      >
        <a class="button primary" href="/add">
          <Icon name="plus" />
          {t("Add")}
        </a>
      </PageHead>
      {stats.to_review > 0 && (
        <a class="notice warn home-review" href="/review">
          <Icon name="scan-eye" />
          <div>
            {tn(stats.to_review, "Tasca is not sure about {count} thing.", "Tasca is not sure about {count} things.")}
          </div>
          <strong>{t("Take a look")}</strong>
        </a>
      )}
      <Counts stats={stats} />
      {trending.length > 0 && (
        <nav class="row" aria-label={t("Trending tags")}>
          <span class="muted small">
            <Icon name="trending-up" /> {t("Trending tags")}
          </span>
          {trending.map(({ name, recent }) => (
            <a class="chip" href={tagAddress(name)}>
              {name}
              <span class="facet-count">{formatNumber(recent)}</span>
            </a>
          ))}
        </nav>
      )}
      <section class="stack">
        <div class="row spread">
          <h2>{t("Recently saved")}</h2>
          <a href="/collection">{t("Show everything")}</a>
        </div>
        <ItemGrid items={recent} />
      </section>
      <div class="home-columns">
        <Shelf title={t("Worth another look")}>
          {forgotten.map(({ item, reason }) => <SmallItem item={item}>{t(WHY[reason])}</SmallItem>)}
        </Shelf>
        <Shelf title={t("Connections")}>
          {connections.map(({ older, newer, days_apart }) => (
            <SmallItem item={older}>
              {t("{days} days before “{title}”", { days: days_apart, title: newer.title })}
            </SmallItem>
          ))}
        </Shelf>
        <Shelf title={t("Gathering dust")}>
          {stale.map(({ item, reason }) => <SmallItem item={item}>{t(WHY[reason])}</SmallItem>)}
        </Shelf>
        <Shelf title={t("Not covered yet")}>
          {gaps.map(({ tag, missing }) => (
            <p>
              <a href={tagAddress(tag)}>{tag}</a>: <span class="muted">{missing.join(", ")}</span>
            </p>
          ))}
        </Shelf>
      </div>
    </>
  );
}
