import type { Child } from "hono/jsx";
import type { Listing } from "../../model/item.ts";
import type { SharedSummary } from "../../model/sharing.ts";
import { Byline, Thumbnail } from "../items/parts.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { visit } from "../visit.ts";
import { filePath, itemPath } from "./addresses.ts";
import { titleOf } from "./words.ts";

interface ListProps {
  listing: Listing<SharedSummary>;
  link?: string;
  /** The person whose name need not be repeated on each item. */
  by?: string;
  /** Buttons for each item. With them, the items are rows. */
  extra?: (item: SharedSummary) => Child;
}

/** Tags as plain words: a link would lead to the visitor's own pocket, where they mean something else. */
export function PlainTags({ names }: { names: string[] }): Markup {
  return (
    <>
      {names.map((name) => (
        <span class="chip">
          <span class="clip">{name}</span>
        </span>
      ))}
    </>
  );
}

export function SharedList({ listing: { items, next_cursor }, link, by, extra }: ListProps): Markup {
  const next = new URLSearchParams({ ...Object.fromEntries(visit().url.searchParams), cursor: next_cursor ?? "" });
  if (items.length === 0) return <p class="panel muted">{t("There is nothing here yet.")}</p>;
  return (
    <ul class={extra ? "items as-rows" : "items as-grid"}>
      {items.map((item) => (
        <li class="item" data-stop>
          <Thumbnail item={item} src={filePath(item.id, "preview", item.share_id ?? link)} />
          <div class="item-text">
            <a class="item-title" href={itemPath(item.id, item.share_id ?? link)}>{titleOf(item)}</a>
            <p class="item-excerpt muted small">{item.summary ?? item.excerpt}</p>
            <div class="item-foot">
              <Byline item={item} />
              {item.owner.id !== by && item.owner.name && <span class="chip info">{item.owner.name}</span>}
              <span class="item-tags">
                <PlainTags names={item.tags.slice(0, 2)} />
              </span>
            </div>
          </div>
          {extra && <div class="item-extra">{extra(item)}</div>}
        </li>
      ))}
      {next_cursor && (
        <li class="more">
          <a class="button" href={`?${next}`}>{t("Show more")}</a>
        </li>
      )}
    </ul>
  );
}
