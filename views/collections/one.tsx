import type { Collection } from "../../model/organising.ts";
import type { Results } from "../../model/search.ts";
import { ItemGrid, ItemRows } from "../items/lists.tsx";
import { Action, Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OrderControls } from "../kit/ordering.tsx";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

type Named = Pick<Collection, "id" | "name" | "parent_id">;

export function CollectionHead({ collection, all }: { collection: Collection; all: Named[] }): Markup {
  const { id, name, description, query, parent_id } = collection;
  const near = all.filter((other) => other.parent_id === id || other.id === parent_id);
  return (
    <>
      <PageHead title={name} lead={description ?? query}>
        <a class="button quiet" href={`/search?q=in:${id}`}>
          <Icon name="search" />
          {t("Search")}
        </a>
        <a class="button quiet" href={`/sharing/new?collection=${id}`}>
          <Icon name="share-2" />
          {t("Share")}
        </a>
        <a class="button quiet" href={`/export/choose?query=in:${id}`}>
          <Icon name="download" />
          {t("Export")}
        </a>
        <a class="button quiet" href={`/collections/${id}/feed`}>
          <Icon name="rss" />
          {t("Feed")}
        </a>
        <a class="button" href={`/collections/${id}/edit`}>
          <Icon name="pencil" />
          {t("Edit")}
        </a>
      </PageHead>
      {near.length > 0 && (
        <nav class="row" aria-label={t("Collections")}>
          {near.map((other) => (
            <a class="chip" href={`/collections/${other.id}`}>
              <Icon name={other.id === parent_id ? "corner-left-up" : "folder"} />
              {other.name}
            </a>
          ))}
        </nav>
      )}
    </>
  );
}

interface MembersProps {
  collection: Collection;
  results: Results;
  /** The items that are in the collection itself, as opposed to one inside it. Only these have a place in its order. */
  own: Set<string>;
}

export function Members({ collection: { id, query }, results: { items, next_cursor }, own }: MembersProps): Markup {
  const more = next_cursor && (
    <li class="more">
      <a class="button" href={`/collections/${id}?cursor=${encodeURIComponent(next_cursor)}`}>{t("Show more")}</a>
    </li>
  );
  if (items.length === 0) {
    const text = query === null
      ? t("Select items in any list and choose this collection, or add one from its own page.")
      : t("Its search finds nothing yet.");
    return (
      <div id="members">
        <Empty icon="folder" title={t("This collection is empty")} text={text}>
          <a class="button primary" href="/collection">{t("Show everything")}</a>
        </Empty>
      </div>
    );
  }
  if (query !== null) {
    return (
      <div id="members">
        <ItemGrid items={items}>{more}</ItemGrid>
      </div>
    );
  }
  return (
    <div id="members" data-ordered={`/collections/${id}/order`}>
      <ItemRows
        items={items}
        extra={(item) =>
          own.has(item.id) && (
            <>
              <Action
                action={`/collections/${id}/items/${item.id}/remove`}
                target="#members"
                icon="x"
                label={t("Take out of the collection")}
                look="quiet small"
                iconOnly
              />
              <OrderControls address={`/collections/${id}/items/${item.id}/step`} target="#members" />
            </>
          )}
      >
        {more}
      </ItemRows>
    </div>
  );
}

export function CollectionForm(
  { collection: { id, name, description, query, parent_id, item_count }, all }: {
    collection: Collection;
    all: Named[];
  },
): Markup {
  return (
    <>
      <PageHead title={name}>
        <Action action={`/collections/${id}/delete`} icon="trash" label={t("Delete")} look="danger" />
      </PageHead>
      <form class="panel stack" method="post" action={`/collections/${id}`}>
        <Field label={t("Name")}>
          <input name="name" value={name} required maxlength={200} />
        </Field>
        <Field label={t("Description")}>
          <textarea name="description" rows={2}>{description}</textarea>
        </Field>
        <Field label={t("Inside")}>
          <select name="parent_id">
            <option value="">{t("Nothing")}</option>
            {all.filter((other) => other.id !== id).map((other) => (
              <option value={other.id} selected={other.id === parent_id}>{other.name}</option>
            ))}
          </select>
        </Field>
        {!item_count && (
          <Field label={t("Search")} hint={t("With a search, it is a smart collection and holds whatever that finds.")}>
            <input name="query" value={query ?? ""} />
          </Field>
        )}
        <div class="row">
          <button type="submit" class="button primary">{t("Save")}</button>
          <a class="button quiet" href={`/collections/${id}`}>{t("Cancel")}</a>
        </div>
      </form>
    </>
  );
}
