import type { ItemSummary } from "../../model/item.ts";
import { tagAddress } from "../items/parts.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Section } from "./frame.tsx";

const TARGET = "#item-organising";
const PLUS = { target: TARGET, look: "quiet small", icon: "plus" } as const;
const CROSS = { ...PLUS, icon: "x", iconOnly: true } as const;

export interface NamedCollection {
  id: string;
  name: string;
}

export interface Suggestions {
  tags: string[];
  collection?: NamedCollection;
}

interface OrganisingProps {
  item: ItemSummary;
  collections: NamedCollection[];
  /** Finding these is a search of its own. Left out, the browser asks for them once it has the page. */
  suggestions?: Suggestions;
}

export function Organising({ item, collections, suggestions }: OrganisingProps): Markup {
  const [tags, folders] = [`/items/${item.id}/tags`, `/items/${item.id}/collections`];
  return (
    <div id="item-organising">
      <Section title={t("Tags")}>
        <div class="item-chips">
          {item.tags.map((name) => (
            <span class="chip info">
              <a class="clip" href={tagAddress(name)}>{name}</a>
              <Action {...CROSS} action={`${tags}/remove`} fields={{ name }} label={t("Remove {name}", { name })} />
            </span>
          ))}
        </div>
        <Adder id="add-tag" action={tags} label={t("Add a tag")} shortcut="t" />
        {suggestions
          ? <SuggestedTags id={item.id} names={suggestions.tags} />
          : (
            <div class="item-chips" hx-get={`/items/${item.id}/suggestions`} hx-trigger="load" hx-swap="outerHTML">
            </div>
          )}
      </Section>
      <Section title={t("Collections")}>
        <div class="item-chips">
          {collections.map(({ id, name }) => (
            <span class="chip">
              <Icon name="folder" />
              <a class="clip" href={`/collections/${id}`}>{name}</a>
              <Action {...CROSS} action={`${folders}/${id}/remove`} label={t("Remove from {name}", { name })} />
            </span>
          ))}
        </div>
        <Adder id="add-collection" action={folders} label={t("Add to a collection")} shortcut="c" />
        <SuggestedCollection id={item.id} collection={suggestions?.collection} />
      </Section>
    </div>
  );
}

export function SuggestedTags({ id, names }: { id: string; names: string[] }): Markup {
  return (
    <div class="item-chips">
      {names.length > 0 && <span class="muted small">{t("Suggested")}</span>}
      {names.map((name) => (
        <span class="chip suggested">
          <Action {...PLUS} action={`/items/${id}/tags/accept`} fields={{ name }} label={name} />
          <Action
            {...CROSS}
            action={`/items/${id}/tags/dismiss`}
            fields={{ name }}
            label={t("Dismiss {name}", { name })}
          />
        </span>
      ))}
    </div>
  );
}

export function SuggestedCollection({ id, collection }: { id: string; collection?: NamedCollection }): Markup {
  return (
    <div id="suggested-collection" class="item-chips">
      {collection && (
        <>
          <span class="muted small">{t("Suggested")}</span>
          <span class="chip suggested">
            <Action {...PLUS} action={`/items/${id}/collections/${collection.id}`} label={collection.name} />
          </span>
        </>
      )}
    </div>
  );
}

/** A box for a name, new or known. The known ones are fetched as it is typed in, since there may be thousands. */
function Adder({ id, action, label, shortcut }: Record<"id" | "action" | "label" | "shortcut", string>): Markup {
  return (
    <form class="item-adder" method="post" action={action} hx-post={action} hx-target={TARGET} hx-swap="outerHTML">
      <input
        id={id}
        name="name"
        required
        maxlength={200}
        autocomplete="off"
        autocapitalize="none"
        list={`${id}-options`}
        placeholder={label}
        aria-label={label}
        aria-keyshortcuts={shortcut}
        hx-get={`${action}/options`}
        hx-trigger="focus once, input changed delay:150ms"
        hx-target={`#${id}-options`}
      />
      <datalist id={`${id}-options`}></datalist>
      <button type="submit" class="button quiet small icon-only" aria-label={t("Add")}>
        <Icon name="plus" />
      </button>
    </form>
  );
}

export function Options({ names }: { names: string[] }): Markup {
  return <>{names.map((name) => <option key={name} value={name}></option>)}</>;
}
