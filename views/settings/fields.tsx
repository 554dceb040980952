import type { Setting } from "../../model/config/editable.ts";
import { Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

/** What a setting is called, and what it does. Each text is a `message`. */
export interface Wording {
  label: string;
  hint?: string;
  /** The names of its choices. */
  choices?: Record<string, string>;
}

interface Props {
  setting: Setting;
  wording: Wording;
}

export function SettingField({ setting, wording }: Props): Markup {
  const { key, kind, filled, variable } = setting;
  const hint = variable
    ? t("The environment variable {variable} overrides this, so it cannot be changed here.", { variable })
    : wording.hint && t(wording.hint);
  if (kind === "switch") {
    return (
      <label class="choice setting-wide">
        <input type="checkbox" name={key} checked={filled} />
        <span>{t(wording.label)} {hint && <small class="muted">{hint}</small>}</span>
      </label>
    );
  }
  return (
    <div class={kind === "lines" ? "setting-wide" : undefined}>
      <Field label={t(wording.label)} hint={hint}>
        <Control setting={setting} wording={wording} />
      </Field>
      {kind === "secret" && filled && !variable && (
        <label class="choice small">
          <input type="checkbox" name="remove" value={key} />
          {t("Remove it")}
        </label>
      )}
    </div>
  );
}

function Control({ setting, wording }: Props): Markup {
  const { key, kind, value, filled, fallback, choices = [], range, variable } = setting;
  const common = { name: key, disabled: variable !== undefined };
  switch (kind) {
    case "choice":
      return (
        <select {...common}>
          {choices.map((choice) => (
            <option value={choice} selected={choice === value}>{t(wording.choices?.[choice] ?? choice)}</option>
          ))}
        </select>
      );
    case "lines":
      return <textarea {...common} rows={3} spellcheck={false}>{value}</textarea>;
    case "secret":
      // Any other `autocomplete` lets the browser fill in the person's own password.
      return (
        <input
          {...common}
          type="password"
          autocomplete="new-password"
          placeholder={filled ? t("Saved, and hidden") : ""}
        />
      );
    case "number":
      return (
        <input
          {...common}
          type="number"
          value={value}
          placeholder={fallback}
          required={fallback === undefined}
          min={range?.min}
          max={range?.max}
          step={range?.whole ? 1 : "any"}
        />
      );
    default:
      return (
        <input
          {...common}
          value={value}
          placeholder={fallback}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
      );
  }
}
