import type { ItemSummary } from "../../model/item.ts";
import { tagAddress } from "../items/parts.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { Section } from "./frame.tsx";

const TARGET = "#item-organising";

export interface NamedCollection {
  id: string;
  name: string;
}

interface OrganisingProps {
  item: ItemSummary;
  suggestedTags: string[];
  collections: NamedCollection[];
  suggestedCollection?: NamedCollection;
}

export function Organising({ item, suggestedTags, collections, suggestedCollection }: OrganisingProps): Markup {
  const [tags, folders] = [`/items/${item.id}/tags`, `/items/${item.id}/collections`];
  const small = { target: TARGET, look: "quiet small" };
  const cross = { ...small, icon: "x", iconOnly: true } as const;
  return (
    <div id="item-organising">
      <Section title={t("Tags")}>
        <div class="item-chips">
          {item.tags.map((name) => (
            <span class="chip info">
              <a class="clip" href={tagAddress(name)}>{name}</a>
              <Action {...cross} action={`${tags}/remove`} fields={{ name }} label={t("Remove {name}", { name })} />
            </span>
          ))}
        </div>
        <Adder id="add-tag" action={tags} label={t("Add a tag")} shortcut="t" />
        {suggestedTags.length > 0 && (
          <div class="item-chips" role="group" aria-label={t("Suggested")}>
            <span class="muted small">{t("Suggested")}</span>
            {suggestedTags.map((name) => (
              <span class="chip suggested">
                <Action {...small} action={`${tags}/accept`} fields={{ name }} icon="plus" label={name} />
                <Action {...cross} action={`${tags}/dismiss`} fields={{ name }} label={t("Dismiss {name}", { name })} />
              </span>
            ))}
          </div>
        )}
      </Section>
      <Section title={t("Collections")}>
        <div class="item-chips">
          {collections.map(({ id, name }) => (
            <span class="chip">
              <Icon name="folder" />
              <a class="clip" href={`/collections/${id}`}>{name}</a>
              <Action {...cross} action={`${folders}/${id}/remove`} label={t("Remove from {name}", { name })} />
            </span>
          ))}
        </div>
        <Adder id="add-collection" action={folders} label={t("Add to a collection")} shortcut="c" />
        {suggestedCollection && (
          <div class="item-chips">
            <span class="muted small">{t("Suggested")}</span>
            <span class="chip suggested">
              <Action
                {...small}
                action={`${folders}/${suggestedCollection.id}`}
                icon="plus"
                label={suggestedCollection.name}
              />
            </span>
          </div>
        )}
      </Section>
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
  return <>{names.map((name) => <option value={name}></option>)}</>;
}
