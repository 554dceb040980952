import type { ItemSummary } from "../../model/item.ts";
import type { SharedSummary } from "../../model/sharing.ts";
import { ItemRows } from "../items/lists.tsx";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { SharedList } from "./list.tsx";

/** An editor's search of their own pocket, for items to add. `found` is absent until they search. */
export function AddOwnItems(
  { shareId, query, found }: { shareId: string; query: string; found?: ItemSummary[] },
): Markup {
  const add = ({ id }: ItemSummary): Markup => (
    <Action action={`/sharing/${shareId}/items/${id}/add`} icon="plus" label={t("Add")} look="small" />
  );
  return (
    <section class="stack tight">
      <form class="row" method="get" action={`/sharing/${shareId}`}>
        <input
          class="grow"
          type="search"
          name="q"
          value={query}
          placeholder={t("Find one of your items to add")}
          aria-label={t("Find one of your items to add")}
        />
        <button type="submit" class="button">{t("Search")}</button>
      </form>
      {found && <h2>{t("From your pocket")}</h2>}
      {found?.length === 0 && <p class="muted">{t("None of your other items match.")}</p>}
      {found && found.length > 0 && <ItemRows items={found} extra={add} />}
      {found && <h2>{t("Already in this collection")}</h2>}
    </section>
  );
}

export function Contributed({ shareId, items }: { shareId: string; items: SharedSummary[] }): Markup {
  return (
    <section class="stack tight">
      <h2>
        <a href={`/sharing/${shareId}`}>{t("Added by its editors")}</a>
      </h2>
      <SharedList listing={{ items, next_cursor: null }} />
    </section>
  );
}

export function MemberControls({ shareId, itemId }: { shareId: string; itemId: string }): Markup {
  const address = `/sharing/${shareId}/items/${itemId}`;
  return (
    <>
      <Action
        action={`${address}/remove`}
        icon="x"
        label={t("Take out of the collection")}
        look="quiet small"
        iconOnly
      />
      <Action action={`${address}/step/up`} icon="arrow-up" label={t("Move up")} look="quiet small" iconOnly />
      <Action action={`${address}/step/down`} icon="arrow-down" label={t("Move down")} look="quiet small" iconOnly />
    </>
  );
}
