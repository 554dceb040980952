import type { Child } from "hono/jsx";
import type { ItemSummary } from "../../model/item.ts";
import type { Segment } from "../../model/search.ts";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Byline, Marked, StateChip, TagChips, Thumbnail } from "./parts.tsx";

/** The first pictures are what a page is waiting for. The rest load as they come into view. */
const EAGER_PICTURES = 4;

export type Listed = ItemSummary & { snippet?: Segment[] };

export interface ListProps<Entry extends Listed> {
  items: Entry[];
  /** The id of a form that each item's checkbox belongs to. Without one, items cannot be selected. */
  selectFor?: string;
  /** The search that found the items. Their pages mark its words. */
  query?: string;
  /** More for each item, such as its buttons. */
  extra?: (item: Entry) => Child;
  /** The last entry of the list, such as a link to more. */
  children?: Child;
}

/** The entries alone, to add to a list that is already on the page. */
export function ItemEntries<Entry extends Listed>(
  { items, selectFor, query, extra, children }: ListProps<Entry>,
): Markup {
  return (
    <>
      {items.map((item, index) => (
        <li class="item" data-stop data-id={item.id}>
          <Thumbnail item={item} eager={index < EAGER_PICTURES} />
          <div class="item-text">
            <a class="item-title" href={`/items/${item.id}${query ? `?q=${encodeURIComponent(query)}` : ""}`}>
              {item.title || t("Untitled")}
            </a>
            <p class="item-excerpt muted small">
              {item.snippet?.length ? <Marked segments={item.snippet} /> : item.summary ?? item.excerpt}
            </p>
            <div class="item-foot">
              <Byline item={item} />
              <StateChip item={item} />
              <span class="item-tags">
                <TagChips names={item.tags} most={2} />
              </span>
            </div>
          </div>
          {extra && <div class="item-extra">{extra(item)}</div>}
          {selectFor && (
            <label class="item-select">
              <input
                type="checkbox"
                name="ids"
                value={item.id}
                form={selectFor}
                aria-label={t("Select {title}", { title: item.title })}
              />
            </label>
          )}
        </li>
      ))}
      {children}
    </>
  );
}

export function ItemGrid<Entry extends Listed>(props: ListProps<Entry>): Markup {
  return (
    <ul class="items as-grid">
      <ItemEntries {...props} />
    </ul>
  );
}

export function ItemRows<Entry extends Listed>(props: ListProps<Entry>): Markup {
  return (
    <ul class="items as-rows">
      <ItemEntries {...props} />
    </ul>
  );
}
