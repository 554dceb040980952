import type { Chip, Results, Sort } from "../../model/search.ts";
import { SamplesButton } from "../add/page.tsx";
import { HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import { Later } from "../kit/later.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, Notice, Tabs } from "../kit/page_parts.tsx";
import { message, t, tn } from "../language.ts";
import { visit } from "../visit.ts";
import { allMatching, BulkBar } from "./bulk_bar.tsx";
import { Entries } from "./entries.tsx";
import { Facets, type Narrowing } from "./facets.tsx";
import { addressOf, type Browsing, LAYOUTS } from "./state.ts";

const SORT_LABELS: Partial<Record<Sort, string>> = {
  relevance: message("Best match"),
  newest: message("Newest"),
  oldest: message("Oldest"),
  updated: message("Last changed"),
  title: message("Title"),
};
const LAYOUT_LOOKS = {
  grid: { label: message("Grid"), icon: "layout-grid" },
  list: { label: message("List"), icon: "list" },
  timeline: { label: message("Timeline"), icon: "calendar-days" },
} as const;

export interface Found {
  state: Browsing;
  results: Results;
  chips: Chip[];
  narrowings: Narrowing[];
  collections: { id: string; name: string }[];
}

export function SearchForm({ state, focused }: { state: Browsing; focused: boolean }): Markup {
  const { pathname } = visit().url;
  return (
    <form
      id="finding"
      class="search-box"
      role="search"
      action={pathname}
      hx-get={pathname}
      hx-trigger="input delay:120ms, submit"
      hx-target="#results"
      hx-sync="this:replace"
      hx-replace-url="true"
    >
      <Icon name="search" />
      <input
        type="search"
        name="q"
        value={state.q}
        autocomplete="off"
        autofocus={focused}
        aria-label={t("Search")}
        aria-keyshortcuts="/"
        placeholder={t("Words you remember, or tag:, type:, after:…")}
      />
      <HiddenFields fields={{ view: state.view }} />
    </form>
  );
}

function Toolbar({ state, results }: Found): Markup {
  const hasWords = results.items.some(({ snippet }) => snippet.length > 0);
  const sort = state.sort ?? (hasWords && state.view !== "timeline" ? "relevance" : "newest");
  return (
    <div class="row">
      <p class="muted grow toolbar-count" role="status">
        <span id="total">{results.facets && tn(results.total, "{count} item", "{count} items")}</span>
        {hasWords && !results.semantic && (
          <>
            {" · "}
            <a href="/settings/search">{t("searching by words only")}</a>
          </>
        )}
      </p>
      {state.q && (
        <form method="post" action="/collection/save" class="action">
          <HiddenFields fields={{ query: state.q }} />
          <button type="submit" class="button quiet small">
            <Icon name="bookmark-plus" />
            {t("Save as a smart collection")}
          </button>
        </form>
      )}
      <form class="row" action={visit().url.pathname}>
        <HiddenFields fields={{ q: state.q, view: state.view }} />
        <select name="sort" aria-label={t("Order")} data-submit>
          {Object.entries(SORT_LABELS).filter(([value]) => hasWords || value !== "relevance")
            .map(([value, label]) => <option value={value} selected={value === sort}>{t(label)}</option>)}
        </select>
        <noscript>
          <button type="submit" class="button">{t("Sort")}</button>
        </noscript>
      </form>
      <Tabs
        label={t("Views")}
        tabs={LAYOUTS.map((view) => ({
          href: addressOf(state, { view }),
          icon: LAYOUT_LOOKS[view].icon,
          label: t(LAYOUT_LOOKS[view].label),
          current: view === state.view,
        }))}
      />
    </div>
  );
}

function Nothing({ state }: Found): Markup {
  if (state.q.trim()) {
    return (
      <Empty icon="search-x" title={t("Nothing matches")} text={t("Try fewer words, or take a filter off.")}>
        <a class="button" href={addressOf(state, { q: "" })}>{t("Show everything")}</a>
      </Empty>
    );
  }
  return (
    <Empty icon="layout-grid" title={t("Your pocket is empty")} text={t("All that you save shows here, newest first.")}>
      <a class="button primary" href="/add">{t("Add something")}</a>
      <SamplesButton look="" />
    </Empty>
  );
}

/** All that changes as a person types. */
export function ResultList(found: Found): Markup {
  const { state, results, chips, collections } = found;
  const any = results.items.length > 0;
  return (
    <>
      {results.facets
        ? (any || chips.length > 0) && <Facets {...found} />
        : (
          <Later href={`${addressOf(state)}&slow=1`} label={t("Count them")}>
            <Facets {...found} />
          </Later>
        )}
      {results.notices.map((notice) => <Notice tone="warn">{t(notice)}</Notice>)}
      {results.did_you_mean && (
        <p>
          {t("Did you mean")}{" "}
          <a href={addressOf(state, { q: results.did_you_mean })}>
            <strong>{results.did_you_mean}</strong>
          </a>?
        </p>
      )}
      {any
        ? (
          <>
            <Toolbar {...found} />
            <ul class={`items ${state.view === "grid" ? "as-grid" : "as-rows"} ${state.view}`}>
              <Entries {...found} />
            </ul>
            <BulkBar
              query={results.did_you_mean ?? state.q}
              total={results.facets && results.total}
              collections={collections}
            />
          </>
        )
        : <Nothing {...found} />}
    </>
  );
}

/** What a large pocket's list was first sent without. */
export function Counts(found: Found): Markup {
  const { total } = found.results;
  return (
    <>
      <Facets {...found} />
      {total > 0 && <hx-partial hx-target="#total">{tn(total, "{count} item", "{count} items")}</hx-partial>}
      {total > 0 && <hx-partial hx-target="#all-matching">{allMatching(total)}</hx-partial>}
    </>
  );
}
