import type { ItemKind } from "../../model/item.ts";
import type { Chip, FilterName } from "../../model/search.ts";
import { KINDS } from "../items/kinds.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, message, t } from "../language.ts";
import { visit } from "../visit.ts";
import { addressOf, type Browsing } from "./state.ts";

/** A filter that can be added, with the query that it would give. */
export interface Narrowing {
  name: FilterName;
  value: string;
  count?: number;
  query: string;
}

const GROUPS: Partial<Record<FilterName, string>> = {
  is: message("Show"),
  tag: message("Tags"),
  source: message("Source"),
  lang: message("Language"),
};
const STATES: Record<string, string> = {
  favorite: message("Favourites"),
  unread: message("Unread"),
  archived: message("Archived"),
};

function labelOf({ name, value }: Narrowing): string {
  if (name === "type") return t(KINDS[value as ItemKind].many);
  if (name === "is") return t(STATES[value]);
  const isLanguage = name === "lang" && /^[a-z]{2}$/.test(value);
  return isLanguage ? new Intl.DisplayNames(visit().language, { type: "language" }).of(value)! : value;
}

function NarrowingLink({ state, narrowing }: { state: Browsing; narrowing: Narrowing }): Markup {
  const { name, value, count, query } = narrowing;
  return (
    <a class="chip" href={addressOf(state, { q: query })}>
      {name === "type" && <Icon name={KINDS[value as ItemKind].icon} />}
      <span class="clip">{labelOf(narrowing)}</span>
      {count !== undefined && <span class="facet-count">{formatNumber(count)}</span>}
    </a>
  );
}

/** The filters in force, each with a way to drop it, and those that could be added. */
export function Facets(
  { state, chips, narrowings }: { state: Browsing; chips: Chip[]; narrowings: Narrowing[] },
): Markup {
  const named = (name: string): Markup[] =>
    narrowings.filter((one) => one.name === name).map((one) => <NarrowingLink state={state} narrowing={one} />);
  return (
    <nav class="row facets" aria-label={t("Filters")}>
      {chips.map(({ text, without }) => (
        <a
          class="chip info"
          href={addressOf(state, { q: without })}
          aria-label={t("Remove the filter {name}", { name: text })}
        >
          <span class="clip">{text}</span>
          <Icon name="x" />
        </a>
      ))}
      {named("type")}
      <details>
        <summary class="chip">
          <Icon name="sliders-horizontal" />
          {t("More filters")}
        </summary>
        <dl class="panel">
          {Object.entries(GROUPS).filter(([name]) => named(name).length > 0).map(([name, label]) => (
            <>
              <dt class="muted small">{t(label)}</dt>
              <dd class="row">{named(name)}</dd>
            </>
          ))}
        </dl>
      </details>
    </nav>
  );
}
