import type { Results } from "../../model/search.ts";
import { ItemEntries } from "../items/lists.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatDate, t } from "../language.ts";
import { addressOf, type Browsing } from "./state.ts";

/** One page of a list. Its last entry fetches the next page as it comes into view. */
export function Entries({ state, results: { items, next_cursor } }: { state: Browsing; results: Results }): Markup {
  const onTimeline = state.view === "timeline";
  const days = [...Map.groupBy(items, (item) => onTimeline ? formatDate(item.created_at) : "")];
  const query = items.some(({ snippet }) => snippet.length > 0) ? state.q : undefined;
  const next = next_cursor && addressOf(state, { cursor: next_cursor, day: days.at(-1)?.[0] });
  return (
    <>
      {days.map(([day, items]) => (
        <>
          {day && day !== state.day && (
            <li class="day">
              <h2>{day}</h2>
            </li>
          )}
          <ItemEntries items={items} selectFor="bulk" query={query} />
        </>
      ))}
      {next && (
        <li class="more" hx-get={next} hx-trigger="intersect once" hx-swap="outerHTML">
          <a class="button" href={next}>{t("Show more")}</a>
        </li>
      )}
    </>
  );
}
