import type { ShelfCounts, ShelfLook, ShelfQuery } from "../../model/shelf.ts";
import { HiddenFields } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, message, t } from "../language.ts";
import { formatLabel, STATUS_LABELS } from "./labels.ts";

const SORT_LABELS: Record<ShelfQuery["sort"], string> = {
  added: message("Latest saved"),
  title: message("By title"),
  score: message("By your score"),
  average: message("By AniList's score"),
  year: message("By year"),
};
const TITLE_LABELS: Record<ShelfLook["titles"], string> = {
  english: message("English titles"),
  romaji: message("Romaji titles"),
  native: message("Native titles"),
};

export function shelfAddress(query: Partial<ShelfQuery> & { from?: number }): string {
  const given = Object.entries(query).filter(([name, value]) => value && !(name === "sort" && value === "added"));
  return given.length > 0
    ? `/anime?${new URLSearchParams(given.map(([name, value]) => [name, `${value}`]))}`
    : "/anime";
}

export function StatusTabs({ query, counts }: { query: ShelfQuery; counts: ShelfCounts }): Markup {
  return (
    <nav class="tabs anime-tabs" aria-label={t("Status")}>
      {[[undefined, counts.total] as const, ...counts.statuses].map(([status, count]) => (
        <a href={shelfAddress({ ...query, status })} aria-current={status === query.status ? "page" : undefined}>
          {status ? t(STATUS_LABELS[status]) : t("All")}
          <span class="small" data-status-count={status}>{formatNumber(count)}</span>
        </a>
      ))}
    </nav>
  );
}

/** Brings the tabs' numbers up to date after a change in place. */
export function StatusCounts({ counts }: { counts: ShelfCounts }): Markup {
  return (
    <>
      {counts.statuses.map(([status, count]) => (
        <hx-partial hx-target={`[data-status-count=${status}]`}>
          <span>{formatNumber(count)}</span>
        </hx-partial>
      ))}
    </>
  );
}

type Choice = [value: string | number, label: string];

function Select(
  { name, label, chosen, choices }: { name: string; label: string; chosen?: string | number; choices: Choice[] },
): Markup {
  return (
    <select name={name} aria-label={label} data-submit>
      {choices.map(([value, text]) => <option value={value} selected={value === chosen}>{text}</option>)}
    </select>
  );
}

export function Filters({ query, counts }: { query: ShelfQuery; counts: ShelfCounts }): Markup {
  const filter = (name: "genre" | "format" | "year" | "studio", label: string, choices: Choice[]): Markup | false =>
    choices.length > 0 && <Select name={name} label={label} chosen={query[name]} choices={[["", label], ...choices]} />;
  const byName = (tally: ShelfCounts["genres"]): Choice[] =>
    tally.map(([name]) => name).sort((a, b) => a.localeCompare(b)).map((name) => [name, name]);
  return (
    <form class="anime-filters" action="/anime">
      <HiddenFields fields={query.status ? { status: query.status } : {}} />
      <input
        type="search"
        name="q"
        value={query.q}
        placeholder={t("Find on the shelf")}
        aria-label={t("Find on the shelf")}
      />
      {filter("genre", t("Genre"), byName(counts.genres))}
      {filter("format", t("Format"), counts.formats.map(([format]) => [format, formatLabel(format)]))}
      {filter("year", t("Year"), counts.years.map(([year]) => [year, `${year}`]))}
      {filter("studio", t("Studio"), byName(counts.studios))}
      <Select name="sort" label={t("Order")} chosen={query.sort} choices={translated(SORT_LABELS)} />
      <button type="submit" class="button anime-save">{t("Apply")}</button>
    </form>
  );
}

export function LookForm({ look }: { look: ShelfLook }): Markup {
  return (
    <form class="row anime-look" method="post" action="/anime/look">
      <label class="choice">
        <input type="checkbox" name="grouped" value="true" checked={look.grouped} data-submit />
        {t("Seasons together")}
      </label>
      <Select name="titles" label={t("Language of titles")} chosen={look.titles} choices={translated(TITLE_LABELS)} />
      <button type="submit" class="button anime-save">{t("Apply")}</button>
    </form>
  );
}

function translated(labels: Record<string, string>): Choice[] {
  return Object.entries(labels).map(([value, label]) => [value, t(label)]);
}
