import { type Tag, TAG_COLORS } from "../../model/organising.ts";
import { tagAddress } from "../items/parts.tsx";
import { Action, Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { message, t, tn } from "../language.ts";
import { TagDot } from "./tree.tsx";

const COLOR_NAMES: Record<string, string> = {
  blue: message("Blue"),
  teal: message("Teal"),
  green: message("Green"),
  yellow: message("Yellow"),
  orange: message("Orange"),
  red: message("Red"),
  pink: message("Pink"),
  purple: message("Purple"),
  grey: message("Grey"),
};

/** `total` counts the tags below it too, as its link and a share of it do. */
export function TagForm({ tag: { id, name, color, description, pinned }, total }: { tag: Tag; total: number }): Markup {
  return (
    <>
      <PageHead title={name} lead={<a href={tagAddress(name)}>{tn(total, "{count} item", "{count} items")}</a>}>
        <a class="button quiet" href={`/sharing/new?tag=${id}`}>
          <Icon name="share-2" />
          {t("Share")}
        </a>
        <Action action={`/tags/${id}/block`} icon="ban" label={t("Never suggest it")} look="quiet" />
        <Action action={`/tags/${id}/delete`} icon="trash" label={t("Delete")} look="danger" />
      </PageHead>
      <form class="panel stack" method="post" action={`/tags/${id}`}>
        <Field
          label={t("Name")}
          hint={t("A slash moves it under another tag. The name of another tag merges the two.")}
        >
          <input name="name" value={name} required maxlength={200} />
        </Field>
        <Field label={t("Description")}>
          <input name="description" value={description ?? ""} />
        </Field>
        <fieldset>
          <legend>{t("Colour")}</legend>
          <div class="row tag-colors">
            {[...new Set([null, ...TAG_COLORS, color])].map((value) => (
              <label class="choice">
                <input type="radio" name="color" value={value ?? ""} checked={value === color} />
                <TagDot color={value} />
                {value ? t(COLOR_NAMES[value] ?? value) : t("None")}
              </label>
            ))}
          </div>
        </fieldset>
        <label class="choice">
          <input type="checkbox" name="pinned" checked={pinned} />
          {t("Pin it to the top")}
        </label>
        <div class="row">
          <button type="submit" class="button primary">{t("Save")}</button>
          <a class="button quiet" href="/tags">{t("Cancel")}</a>
        </div>
      </form>
    </>
  );
}
