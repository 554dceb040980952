import type { Child } from "hono/jsx";
import type { ItemSummary } from "../../model/item.ts";
import type { Reason, RelatedItem } from "../../model/search.ts";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Thumbnail } from "./parts.tsx";

export function reasonText(reason: Reason): string {
  switch (reason.type) {
    case "similar_content":
      return reason.words.length ? t("Also about {words}", { words: reason.words.join(", ") }) : t("Similar content");
    case "shared_tags":
      return t("Also tagged {tags}", { tags: reason.tags.join(", ") });
    case "same_author":
      return t("Also by {author}", { author: reason.author });
    case "same_site":
      return t("Also from {site}", { site: reason.site });
    case "links_to":
      return t("Linked from this item");
    case "linked_from":
      return t("Links to this item");
    case "saved_together":
      return t("Saved together");
  }
}

/** An item in little room: its picture, its title and one line about it. */
export function SmallItem({ item, children }: { item: ItemSummary; children?: Child }): Markup {
  return (
    <a class="small-item" href={`/items/${item.id}`}>
      <Thumbnail item={item} />
      <span>
        <strong>{item.title || t("Untitled")}</strong>
        <span class="muted small">{children}</span>
      </span>
    </a>
  );
}

export function RelatedList({ items }: { items: RelatedItem[] }): Markup {
  return (
    <div class="small-items">
      {items.map((item) => <SmallItem item={item}>{item.reasons.slice(0, 2).map(reasonText).join(" · ")}</SmallItem>)}
    </div>
  );
}
