import type { Collection } from "../../model/organising.ts";
import { Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

export type Choosable = Pick<Collection, "id" | "name" | "parent_id" | "query">;

/** The collections that items can be put into, each by its whole path. */
export function CollectionChoice({ all, chosen }: { all: Choosable[]; chosen?: string | null }): Markup {
  const byId = new Map(all.map((collection) => [collection.id, collection]));
  const pathOf = ({ name, parent_id }: Choosable): string =>
    parent_id ? `${pathOf(byId.get(parent_id)!)} / ${name}` : name;
  const choices = all.filter(({ query }) => query === null).map((one) => ({ id: one.id, path: pathOf(one) }));
  return (
    <Field label={t("Put into the collection")}>
      <select name="collection_id">
        <option value="">{t("No collection")}</option>
        {choices.sort((a, b) => a.path.localeCompare(b.path)).map(({ id, path }) => (
          <option value={id} selected={id === chosen}>{path}</option>
        ))}
      </select>
    </Field>
  );
}
