import type { Setting } from "../../model/config/editable.ts";
import type { Preferences } from "../../model/preferences.ts";
import { Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { type Theme, THEMES, visit } from "../visit.ts";
import { SettingField, type Wording } from "./fields.tsx";

const THEME_NAMES: Record<Theme, string> = {
  system: message("Same as the device"),
  light: message("Light colours"),
  dark: message("Dark colours"),
};

const PREFERENCES: Record<keyof Preferences, Wording> = {
  auto_summaries: { label: message("Give new items a summary") },
  auto_tags: { label: message("Tag new items") },
  new_tags: { label: message("Make new tags"), hint: message("When off, a new name is only suggested.") },
  tag_apply_threshold: { label: message("Apply a tag from"), hint: message("How sure Tasca must be, from 0 to 1.") },
  tag_suggest_threshold: {
    label: message("Suggest a tag from"),
    hint: message("How sure Tasca must be, from 0 to 1."),
  },
  tag_blocklist: { label: message("Tags never to use"), hint: message("One on each line.") },
  forgotten_after_days: { label: message("Days until an untouched item is offered again") },
  stale_after_days: { label: message("Days until an unread link is stale") },
};

/** A language's name for itself, which is the one that its speakers look for. */
function ownName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: "language" }).of(language) ?? language;
  return name[0].toLocaleUpperCase(language) + name.slice(1);
}

export function Appearance({ chosenLanguage }: { chosenLanguage?: string }): Markup {
  const { theme, languages } = visit();
  return (
    <form class="panel stack" method="post" action="/preferences">
      <h2>{t("On this device")}</h2>
      <div class="fields">
        <Field label={t("Theme")}>
          <select name="theme">
            {THEMES.map((name) => <option value={name} selected={name === theme}>{t(THEME_NAMES[name])}</option>)}
          </select>
        </Field>
        <Field label={t("Language")}>
          <select name="language">
            <option value="auto">{t("Same as the browser")}</option>
            {languages.map((code) => (
              <option value={code} lang={code} selected={code === chosenLanguage}>{ownName(code)}</option>
            ))}
          </select>
        </Field>
      </div>
      <div class="row">
        <button type="submit" class="button">{t("Save")}</button>
      </div>
    </form>
  );
}

export function OwnPreferences({ settings }: { settings: Setting[] }): Markup {
  const action = "/settings/preferences";
  return (
    <form id="preferences" class="panel stack" method="post" action={action} hx-post={action} hx-swap="none">
      <h2>{t("In your pocket")}</h2>
      <div class="setting-fields">
        {Object.entries(PREFERENCES).map(([name, wording]) => (
          <SettingField setting={settings.find(({ key }) => key === name)!} wording={wording} />
        ))}
      </div>
      <div class="row">
        <button type="submit" class="button">{t("Save")}</button>
      </div>
    </form>
  );
}
