import type { Child } from "hono/jsx";
import type { Follow, ReceivedShare, Share } from "../../model/sharing.ts";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { visit } from "../visit.ts";
import { PlainTags } from "./list.tsx";
import { OwnShares } from "./own.tsx";
import { nameOf, ROLE_WORDS, SHARE_ICONS, titleOf } from "./words.ts";

interface OverviewProps {
  received: ReceivedShare[];
  shares: Share[];
  follows: Follow[];
  accounts: boolean;
}

export function Overview({ received, shares, follows, accounts }: OverviewProps): Markup {
  const { id, role } = visit().viewer!;
  const [waiting, accepted] = [false, true].map((state) => received.filter(({ accepted }) => accepted === state));
  return (
    <>
      <PageHead title={t("Sharing")}>
        {role !== "guest" && (
          <a class="button quiet" href={`/people/${id}`}>
            <Icon name="globe" />
            {t("My public profile")}
          </a>
        )}
      </PageHead>
      {received.length + shares.length + follows.length === 0 && <Nothing guest={role === "guest"} />}
      {waiting.length > 0 && <Part title={t("Invitations")}>{receivedRows(waiting)}</Part>}
      {accepted.length > 0 && <Part title={t("Shared with me")}>{receivedRows(accepted)}</Part>}
      {shares.length > 0 && (
        <Part title={t("What I share")}>
          <OwnShares shares={shares} accounts={accounts} />
        </Part>
      )}
      {follows.length > 0 && <Following follows={follows} />}
    </>
  );
}

function Nothing({ guest }: { guest: boolean }): Markup {
  const text = guest
    ? t("When someone shares something with you, their invitation shows here.")
    : t("Open an item, a collection or a tag, and choose Share. What others share with you shows here too.");
  return (
    <Empty icon="users" title={t("Nothing is shared yet")} text={text}>
      {!guest && <a class="button primary" href="/collection">{t("Show everything")}</a>}
    </Empty>
  );
}

function Part({ title, children }: { title: string; children: Child }): Markup {
  return (
    <section class="stack tight">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function receivedRows(shares: ReceivedShare[]): Markup {
  return <ul class="rows">{shares.map((share) => <Received share={share} />)}</ul>;
}

function Received({ share }: { share: ReceivedShare }): Markup {
  const { id, kind, owner, role, accepted } = share;
  const leave = `/sharing/${id}/recipients/${visit().viewer!.id}/remove`;
  return (
    <li class="row">
      <Icon name={SHARE_ICONS[kind]} />
      <div class="sharing-title">
        {accepted ? <a href={`/sharing/${id}`}>{titleOf(share)}</a> : titleOf(share)}
        <p class="muted small">{[owner.name, owner.email, t(ROLE_WORDS[role])].filter(Boolean).join(" · ")}</p>
      </div>
      <div class="row">
        {!accepted && <Action action={`/sharing/${id}/accept`} label={t("Accept")} look="small primary" />}
        <Action action={leave} label={accepted ? t("Leave this share") : t("Decline")} look="small" />
      </div>
    </li>
  );
}

function Following({ follows }: { follows: Follow[] }): Markup {
  return (
    <Part title={t("People I follow")}>
      <ul class="rows">
        {follows.map(({ user, tags }) => (
          <li class="row">
            <a class="sharing-title" href={`/people/${user.id}`}>{nameOf(user)}</a>
            <PlainTags names={tags} />
            <Action action={`/people/${user.id}/unfollow`} label={t("Stop following")} look="small quiet" />
          </li>
        ))}
      </ul>
      <a href="/sharing/following">{t("See their newest items")}</a>
    </Part>
  );
}
