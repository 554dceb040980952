import { type Account, type Role, ROLES } from "../../model/account.ts";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty } from "../kit/page_parts.tsx";
import { message, t } from "../language.ts";
import { visit } from "../visit.ts";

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
        <div class="row">
          <select name="role" aria-label={t("Role")}>
            <RoleOptions chosen="user" />
          </select>
          <button type="submit" class="button primary">
            <Icon name="user-plus" />
            {t("Invite")}
          </button>
        </div>
      </form>
      <ul class="rows">
        {accounts.map((account) => (
          <li class="row">
            <p class="grow advice-text">
              <strong>{account.name ?? account.email}</strong>{" "}
              <span class="muted small">{account.name && account.email}</span>{" "}
              {account.disabled && <span class="chip bad">{t("Disabled")}</span>}
            </p>
            {account.id === visit().viewer!.id ? <span class="chip">{t("You")}</span> : <Controls account={account} />}
          </li>
        ))}
      </ul>
    </>
  );
}

/** Not for the admin's own account, where each of these would shut them out of this page. */
function Controls({ account: { id, email, role, disabled } }: { account: Account }): Markup {
  return (
    <div class="row">
      <form class="row" method="post" action={`/settings/users/${id}`}>
        <select name="role" aria-label={t("Role of {name}", { name: email ?? "" })} data-submit>
          <RoleOptions chosen={role} />
        </select>
        <noscript>
          <button type="submit" class="button small">{t("Save")}</button>
        </noscript>
      </form>
      <Action action={`/settings/users/${id}/reset`} label={t("Reset password")} look="small" />
      <Action
        action={`/settings/users/${id}`}
        fields={{ disabled: `${!disabled}` }}
        label={disabled ? t("Enable") : t("Disable")}
        look="small"
      />
    </div>
  );
}
