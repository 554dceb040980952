import type { Recipient, Share } from "../../model/sharing.ts";
import { Action, CopyButton } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatDate, t } from "../language.ts";
import { visit } from "../visit.ts";
import { publicAddress } from "./addresses.ts";
import { RoleChoice } from "./form.tsx";
import { ROLE_WORDS, SHARE_ICONS, titleOf } from "./words.ts";

/** What a person shares and with whom. `accounts` is false in a pocket with one owner. */
export function OwnShares({ shares, accounts }: { shares: Share[]; accounts: boolean }): Markup {
  return <ul class="rows">{shares.map((share) => <OwnShare share={share} accounts={accounts} />)}</ul>;
}

function OwnShare({ share, accounts }: { share: Share; accounts: boolean }): Markup {
  const { id, kind, token, expires_at, recipients } = share;
  const over = expires_at !== null && new Date(expires_at) <= visit().now;
  const invite = `/sharing/${id}/recipients`;
  const facts = [
    share.listed && t("On your profile"),
    share.include_notes && t("With notes"),
    share.include_source && t("With sources"),
    expires_at && !over && t("Until {date}", { date: formatDate(expires_at) }),
  ].filter(Boolean);
  return (
    <li id={`share-${id}`} class="stack tight">
      <div class="row">
        <Icon name={SHARE_ICONS[kind]} />
        <a class="sharing-title" href={`/sharing/${id}`}>{titleOf(share)}</a>
        {over && <span class="chip warn">{t("Has run out")}</span>}
        <Action action={`/sharing/${id}/revoke`} label={t("Stop sharing")} look="small danger" />
      </div>
      {facts.length > 0 && <div class="row">{facts.map((fact) => <span class="chip">{fact}</span>)}</div>}
      {token && !over && <PublicLink token={token} />}
      {recipients.map((recipient) => <RecipientRow shareId={id} recipient={recipient} />)}
      {accounts && !over && (
        <details class="sharing-more">
          <summary class="muted small">
            {kind === "collection" ? t("Invite someone, or change a role") : t("Invite someone")}
          </summary>
          <form class="row" method="post" action={invite} hx-post={invite}>
            <input
              class="grow"
              type="email"
              name="emails"
              multiple
              required
              placeholder="ada@example.org"
              aria-label={t("People")}
            />
            {kind === "collection" && <RoleChoice />}
            <button type="submit" class="button">{t("Invite")}</button>
          </form>
        </details>
      )}
    </li>
  );
}

function PublicLink({ token }: { token: string }): Markup {
  return (
    <div class="row sharing-link">
      <input class="grow" readonly value={publicAddress(token)} aria-label={t("Public link")} />
      <CopyButton />
      <a class="button quiet" href={`/public/${token}`}>{t("Open")}</a>
    </div>
  );
}

function RecipientRow({ shareId, recipient }: { shareId: string; recipient: Recipient }): Markup {
  const { id, name, email, user_id, role, accepted } = recipient;
  const called = name ?? email ?? user_id!;
  return (
    <div class="row sharing-person">
      <p>
        {called} <span class="muted small">{name && email}</span>
      </p>
      <span class={accepted ? "chip" : "chip warn"}>{accepted ? t(ROLE_WORDS[role]) : t("Invited")}</span>
      <Action
        action={`/sharing/${shareId}/recipients/${id}/remove`}
        icon="x"
        label={t("Remove {name}", { name: called })}
        look="quiet small"
        iconOnly
      />
    </div>
  );
}
