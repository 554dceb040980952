import { type Account, type Role, ROLES } from "../../model/account.ts";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty } from "../kit/page_parts.tsx";
import { message, t } from "../language.ts";

const ROLE_NAMES: Record<Role, string> = { admin: message("Admin"), user: message("User"), guest: message("Guest") };

function RoleOptions({ chosen }: { chosen: Role }): Markup {
  return <>{ROLES.map((role) => <option value={role} selected={role === chosen}>{t(ROLE_NAMES[role])}</option>)}</>;
}

export function NoAccounts(): Markup {
  return (
    <Empty
      icon="users"
      title={t("This pocket has one owner")}
      text={t(
        "To give other people pockets of their own, set auth.mode to multi in config.yaml and start Tasca again.",
      )}
    />
  );
}

export function People({ accounts }: { accounts: Account[] }): Markup {
  return (
    <>
      <form class="row" method="post" action="/settings/users/invite">
        <p class="muted grow advice-text">{t("A guest has no pocket, and sees only what is shared with them.")}</p>
        <select name="role" aria-label={t("Role")}>
          <RoleOptions chosen="user" />
        </select>
        <button type="submit" class="button primary">
          <Icon name="user-plus" />
          {t("Invite")}
        </button>
      </form>
      <ul class="rows">
        {accounts.map(({ id, email, name, role, disabled }) => (
          <li class="row">
            <p class="grow advice-text">
              <strong>{name ?? email}</strong> <span class="muted small">{name && email}</span>{" "}
              {disabled && <span class="chip bad">{t("Disabled")}</span>}
            </p>
            <form class="row" method="post" action={`/settings/users/${id}`}>
              <select name="role" aria-label={t("Role of {name}", { name: email ?? "" })} data-submit>
                <RoleOptions chosen={role} />
              </select>
              <noscript>
                <button type="submit" class="button small">{t("Save")}</button>
              </noscript>
            </form>
            <Action action={`/settings/users/${id}/reset`} label={t("Reset the password")} look="small quiet" />
            <Action
              action={`/settings/users/${id}`}
              fields={{ disabled: `${!disabled}` }}
              label={disabled ? t("Enable") : t("Disable")}
              look="small"
            />
          </li>
        ))}
      </ul>
    </>
  );
}
