import type { Account, ApiToken } from "../../model/account.ts";
import { NameForm } from "../collections/tree.tsx";
import { Action, CopyButton, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { formatWhen, t } from "../language.ts";
import { NewPasswordField, PasswordField } from "./entry.tsx";

/** A secret that is shown this once, ready to copy. */
export function ShownOnce({ label, secret }: { label: string; secret: string }): Markup {
  return (
    <Notice tone="good">
      <Field label={label} hint={t("Copy it now. It is not shown again.")}>
        <span class="row sharing-link">
          <input class="secret" value={secret} aria-label={label} readonly autofocus />
          <CopyButton />
        </span>
      </Field>
    </Notice>
  );
}

export function Profile({ account, canSignOut }: { account: Account; canSignOut: boolean }): Markup {
  return (
    <>
      {canSignOut && (
        <div class="row spread">
          <p class="muted">{account.email ? t("Signed in as {email}", { email: account.email }) : t("Signed in")}</p>
          <Action action="/logout" icon="log-out" label={t("Sign out")} />
        </div>
      )}
      {account.email && (
        <form class="panel stack" method="post" action="/settings/account/name">
          <Field label={t("Name")} hint={t("Others see it beside what you share.")}>
            <input name="name" value={account.name ?? ""} maxlength={100} autocomplete="name" />
          </Field>
          <div class="row">
            <button type="submit" class="button">{t("Save")}</button>
          </div>
        </form>
      )}
      <form class="panel stack" method="post" action="/settings/account/password" hx-post="/settings/account/password">
        <h2>{t("Password")}</h2>
        <p class="muted">
          {account.has_password ? t("Changing it signs you out everywhere else, and revokes your tokens.") : t(
            "With no password, Tasca opens only on this computer. Set one to reach it from a phone; it is then asked for here too.",
          )}
        </p>
        <div class="fields">
          {account.has_password && <PasswordField name="current" label={t("Present password")} />}
          <NewPasswordField />
        </div>
        <div class="row">
          <button type="submit" class="button">{t("Set the password")}</button>
        </div>
      </form>
    </>
  );
}

export function Tokens({ tokens, fresh }: { tokens: ApiToken[]; fresh?: string }): Markup {
  return (
    <section id="tokens" class="panel stack">
      <h2>{t("API tokens")}</h2>
      <p class="muted">{t("A token lets a program, such as the browser extension, act as you until you revoke it.")}</p>
      {fresh && <ShownOnce label={t("Your new token")} secret={fresh} />}
      {tokens.map(({ id, name, used_at }) => (
        <div class="row">
          <strong>{name}</strong>
          <span class="muted small grow">
            {used_at ? t("Last used {when}", { when: formatWhen(used_at) }) : t("Never used")}
          </span>
          <Action action={`/settings/account/tokens/${id}/revoke`} label={t("Revoke")} look="small danger" />
        </div>
      ))}
      <NameForm action="/settings/account/tokens" label={t("What the token is for")} button={t("Make")} />
    </section>
  );
}
