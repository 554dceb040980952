import type { Child } from "hono/jsx";
import { type GroupName, isService, type Setting, type SettingKey, type Trial } from "../../model/config/editable.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { GROUPS, SECTIONS, WORDINGS } from "./engine_words.ts";
import { SettingField } from "./fields.tsx";

export function Engines(
  { file, offline, group }: { file: string; offline: boolean; group(name: GroupName): Markup },
): Markup {
  return (
    <>
      <p class="muted">{t("Tasca works with none of this set. A change holds at once, for everyone who uses it.")}</p>
      {offline && <Notice tone="warn">{t("Tasca was started offline, so it asks no service.")}</Notice>}
      {SECTIONS.map(({ title, groups }) => (
        <section class="stack tight">
          <h2>{t(title)}</h2>
          <ul class="rows">{groups.map(group)}</ul>
        </section>
      ))}
      <p class="muted small">{t("These settings are kept in {file}.", { file })}</p>
    </>
  );
}

interface GroupProps {
  name: GroupName;
  settings: Setting[];
  open: boolean;
  /** The results of a test. */
  children?: Child;
}

export function EngineGroup({ name, settings, open, children }: GroupProps): Markup {
  const [action, { title, lead }] = [`/settings/engines/${name}`, GROUPS[name]];
  const test = `${action}/test`;
  return (
    <li id={name} class="engine">
      <details open={open}>
        <summary>
          <span class="grow">
            <strong>{t(title)}</strong>
            <small class="muted">{t(lead)}</small>
          </span>
          {settings.some(({ kind, filled }) => kind === "secret" && filled) && (
            <span class="chip good">{t("Has a key")}</span>
          )}
          <Icon name="chevron-down" />
        </summary>
        <form class="stack" method="post" action={action} hx-post={action} hx-target={`#${name}`} hx-swap="outerHTML">
          <div class="setting-fields">
            {settings.map((setting) => (
              <SettingField
                setting={setting}
                wording={WORDINGS[setting.key as SettingKey]}
              />
            ))}
          </div>
          <div class="row">
            <button id={`${name}-save`} type="submit" class="button primary">{t("Save")}</button>
            {isService(name) && (
              <button
                type="submit"
                class="button engine-test"
                formaction={test}
                hx-post={test}
                hx-target={`#${name}-trials`}
              >
                <Icon name="loader-circle" />
                {t("Test")}
              </button>
            )}
          </div>
          <div id={`${name}-trials`} class="stack tight engine-trials" role="status">{children}</div>
        </form>
      </details>
    </li>
  );
}

export function Trials({ trials }: { trials: Trial[] }): Markup {
  if (trials.length === 0) return <Notice>{t("There is nothing to test until this is filled in.")}</Notice>;
  // A service that is down fails each of its trials in the same words.
  const faults = new Set(trials.flatMap(({ fault }) => fault ?? []));
  return (
    <>
      {trials.map(({ subject, fault }) => !fault && <Notice tone="good">{t("{subject} works.", { subject })}</Notice>)}
      {[...faults].map((fault) => <Notice tone="bad">{t(fault)}</Notice>)}
    </>
  );
}
