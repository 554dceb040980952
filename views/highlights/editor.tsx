import { type Highlight, HIGHLIGHT_COLORS } from "../../model/organising.ts";
import { Field, HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { COLOR_NAMES } from "./colors.ts";

/** On a page of its own it has a `back` to return to. Without one it is in the reader's dialog. */
export function HighlightEditor({ highlight, back }: { highlight: Highlight; back?: string }): Markup {
  const action = `/highlights/${highlight.id}`;
  const inPlace = back ? {} : { "hx-post": action, "hx-target": "#highlight-editor" };
  return (
    <form class="highlight-form stack" method="post" action={action} {...inPlace}>
      <HiddenFields fields={back ? { back } : {}} />
      <blockquote class="highlight-quote" dir="auto" data-color={highlight.color}>{highlight.text}</blockquote>
      <fieldset class="row">
        <legend class="unseen">{t("Colour")}</legend>
        {HIGHLIGHT_COLORS.map((color) => (
          <label class="button quiet small">
            <input class="unseen" type="radio" name="color" value={color} checked={color === highlight.color} />
            <span class="swatch" data-color={color}></span>
            {t(COLOR_NAMES[color])}
          </label>
        ))}
      </fieldset>
      <Field label={t("Note")}>
        <textarea name="note" rows={3} maxlength={5000} autofocus>{highlight.note ?? ""}</textarea>
      </Field>
      <div class="row">
        <button type="submit" class="button primary">{t("Save")}</button>
        {back
          ? <a class="button quiet" href={back}>{t("Cancel")}</a>
          : <button type="button" class="button quiet" data-close>{t("Cancel")}</button>}
        <span class="grow"></span>
        <button type="submit" class="button quiet danger" name="then" value="delete">
          <Icon name="trash" />
          {t("Delete")}
        </button>
      </div>
    </form>
  );
}
