import type { ShelfCounts, ShelfEntry, ShelfLook, ShelfQuery } from "../../model/shelf.ts";
import type { Markup } from "../kit/markup.ts";
import { Empty, Notice, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { EntryCard } from "./card.tsx";
import { Filters, LookForm, shelfAddress, StatusTabs } from "./filters.tsx";
import { ShelfHead } from "./head.tsx";

const PAGE_SIZE = 60;

export interface WallProps {
  /** All that pass the filters. Each is one title, or one series. */
  groups: ShelfEntry[][];
  from: number;
  query: ShelfQuery;
  look: ShelfLook;
}

/** One page of cards. Its last entry fetches the next. */
export function Cards({ groups, from, query, look }: WallProps): Markup {
  const next = shelfAddress({ ...query, from: from + PAGE_SIZE });
  return (
    <>
      {groups.slice(from, from + PAGE_SIZE).map((seasons) => <EntryCard seasons={seasons} titles={look.titles} />)}
      {groups.length > from + PAGE_SIZE && (
        <li class="anime-more">
          <a class="button" href={next} hx-get={next} hx-target="closest li" hx-swap="outerHTML">{t("Show more")}</a>
        </li>
      )}
    </>
  );
}

export function Shelf({ counts, waiting, ...wall }: WallProps & { counts: ShelfCounts; waiting: number }): Markup {
  const { groups, query, look } = wall;
  return (
    <>
      <ShelfHead />
      {waiting > 0 && (
        <Notice>
          {tn(
            waiting,
            "{count} title waits for AniList. Its cover and details will follow.",
            "{count} titles wait for AniList. Their covers and details will follow.",
          )}
        </Notice>
      )}
      <div class="stack tight">
        <div class="row spread">
          <StatusTabs query={query} counts={counts} />
          <LookForm look={look} />
        </div>
        <Filters query={query} counts={counts} />
      </div>
      {groups.length > 0
        ? (
          <ul class="anime-wall" id="shelf">
            <Cards {...wall} />
          </ul>
        )
        : (
          <Empty icon="search-x" title={t("No title fits")} text={t("Nothing on your shelf passes these filters.")}>
            <a class="button" href="/anime">{t("Show the whole shelf")}</a>
            {query.q && <a class="button" href={`/anime/add?q=${encodeURIComponent(query.q)}`}>{t("Search AniList")}
            </a>}
          </Empty>
        )}
      <div hx-get="/recommendations/strip" hx-trigger="load" hx-swap="outerHTML">
        <a href="/recommendations">{t("Recommendations")}</a>
      </div>
    </>
  );
}

export function FirstSteps({ title }: { title: string }): Markup {
  return (
    <>
      <PageHead title={title} />
      <Empty
        icon="tv"
        title={t("Your shelf is empty")}
        text={t(
          "Anime that Tasca finds in your screenshots land here. Track what you watch, and get recommendations from it.",
        )}
      >
        <a class="button primary" href="/anime/add">{t("Add a title")}</a>
        <a class="button" href="/anime/import">{t("Bring a list")}</a>
        <a class="button" href="/add">{t("Add screenshots")}</a>
      </Empty>
    </>
  );
}
