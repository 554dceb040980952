import type { RelatedItem } from "../../model/search.ts";
import { RelatedList } from "../items/related.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Section } from "./frame.tsx";

/** Finding related items is a search of its own, so it is done only when their place comes into view. */
export function RelatedLater({ id }: { id: string }): Markup {
  const address = `/items/${id}/related`;
  return (
    <div class="no-print" hx-get={address} hx-trigger="intersect once">
      <noscript>
        <a href={address}>{t("Related")}</a>
      </noscript>
    </div>
  );
}

export function Related({ items }: { items: RelatedItem[] }): Markup {
  return (
    <Section title={t("Related")}>
      {items.length > 0
        ? <RelatedList items={items} />
        : <p class="muted">{t("Nothing else in your pocket is like this yet.")}</p>}
    </Section>
  );
}
