import type { ProposedCollection } from "../../model/insights.ts";
import type { Collection } from "../../model/organising.ts";
import { SmallItem } from "../items/related.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OrderControls } from "../kit/ordering.tsx";
import { Empty } from "../kit/page_parts.tsx";
import { formatNumber, t, tn } from "../language.ts";

type Children = Map<string | null, Collection[]>;

function Branch({ parent, childrenOf }: { parent: string | null; childrenOf: Children }): Markup {
  return (
    <ul class="tree">
      {childrenOf.get(parent)?.map(({ id, name, query, item_count }) => (
        <li data-id={id}>
          <div class="tree-row" data-stop>
            <Icon name={query === null ? "folder" : "wand-sparkles"} />
            <a class="clip" href={`/collections/${id}`}>{name}</a>
            <span class="muted small clip grow">{item_count === null ? query : formatNumber(item_count)}</span>
            <OrderControls address={`/collections/${id}/step`} target="#collections" />
          </div>
          {childrenOf.has(id) && <Branch parent={id} childrenOf={childrenOf} />}
        </li>
      ))}
    </ul>
  );
}

export function CollectionTree({ collections }: { collections: Collection[] }): Markup {
  if (collections.length === 0) {
    return (
      <Empty
        icon="folder"
        title={t("No collections yet")}
        text={t("A collection holds items in an order of your own, or whatever a search finds. Name one above.")}
      />
    );
  }
  return (
    <div id="collections" class="panel" data-ordered="/collections/order">
      <Branch parent={null} childrenOf={Map.groupBy(collections, ({ parent_id }) => parent_id)} />
    </div>
  );
}

/** One field and a button, to make something by naming it. */
export function NameForm({ action, label, button }: { action: string; label: string; button: string }): Markup {
  return (
    <form class="row" method="post" action={action}>
      <input
        class="grow"
        name="name"
        required
        maxlength={200}
        aria-label={label}
        placeholder={label}
        autocomplete="off"
      />
      <button type="submit" class="button primary">
        <Icon name="plus" />
        {button}
      </button>
    </form>
  );
}

export function Proposals({ proposals }: { proposals: ProposedCollection[] }): Markup {
  return (
    <>
      {proposals.length > 0 && <h2>{t("These seem to belong together")}</h2>}
      {proposals.map(({ key, name, item_count, items }) => (
        <section class="panel stack tight">
          <div class="row">
            <h3>{name}</h3>
            <span class="muted small grow">{tn(item_count, "{count} item", "{count} items")}</span>
            <Action action="/collections/proposed" fields={{ key }} label={t("Make it a collection")} look="small" />
            <Action
              action="/advice/dismiss"
              fields={{ key }}
              label={t("No, thanks")}
              look="small quiet"
              target="closest section"
            />
          </div>
          <div class="small-items">{items.map((item) => <SmallItem item={item}>{item.excerpt}</SmallItem>)}</div>
        </section>
      ))}
    </>
  );
}
