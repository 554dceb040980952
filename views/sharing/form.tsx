import { SHARE_ROLES, type ShareKind, type Subject } from "../../model/sharing.ts";
import { Field, HiddenFields } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t } from "../language.ts";
import { ROLE_WORDS } from "./words.ts";

const LIFETIMES = [
  ["", message("Until I revoke it")],
  ["1", message("For a day")],
  ["7", message("For a week")],
  ["30", message("For 30 days")],
];

export const SHARE_LEADS: Record<ShareKind, string> = {
  item: message("People see it as it is now, with its tags, and as you change it."),
  collection: message("People see what it holds, now and later, and what the collections inside it hold."),
  tag: message("People see every item with this tag or one below it, now and later."),
};

export function RoleChoice(): Markup {
  return (
    <select name="role" aria-label={t("Role")}>
      {SHARE_ROLES.map((role) => <option value={role}>{t(ROLE_WORDS[role])}</option>)}
    </select>
  );
}

function Choice({ name, label, checked }: { name: string; label: string; checked?: boolean }): Markup {
  return (
    <label class="choice">
      <input type="checkbox" name={name} value="true" checked={checked} />
      {label}
    </label>
  );
}

/** `accounts` is false in a pocket with one owner, who can share only by link. */
export function ShareForm({ subject, accounts }: { subject: Subject; accounts: boolean }): Markup {
  const { kind } = subject;
  return (
    <form class="panel stack" method="post" action="/sharing" hx-post="/sharing">
      <HiddenFields fields={{ [kind]: subject[`${kind}_id`]! }} />
      {accounts && (
        <div class="fields">
          <Field
            label={t("People")}
            hint={t("The addresses that they sign in with here. One that has no account yet gets nothing.")}
          >
            <input type="email" name="emails" multiple autocomplete="off" placeholder="ada@example.org" />
          </Field>
          {kind === "collection" && (
            <Field label={t("Role")} hint={t("Editors add their own items, and remove and reorder any.")}>
              <RoleChoice />
            </Field>
          )}
        </div>
      )}
      <fieldset class="sharing-choices">
        <legend>{t("Public link")}</legend>
        <Choice name="public" label={t("Anyone with the link can read it")} checked={!accounts} />
        <Choice name="listed" label={t("Also show it on my public profile")} />
      </fieldset>
      <fieldset class="sharing-choices">
        <legend>{t("Private unless you tick it")}</legend>
        <Choice name="include_notes" label={t("My attached notes")} />
        <Choice name="include_source" label={t("Source screenshots and stored pages")} />
      </fieldset>
      <Field label={t("How long")}>
        <select name="days">{LIFETIMES.map(([days, label]) => <option value={days}>{t(label)}</option>)}</select>
      </Field>
      <div class="row">
        <button type="submit" class="button primary">
          <Icon name="share-2" />
          {t("Share")}
        </button>
      </div>
    </form>
  );
}
