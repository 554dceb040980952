import type { Follow, Subject } from "../../model/sharing.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { SHARE_ICONS } from "./words.ts";

export function FeedButton({ href }: { href: string }): Markup {
  return (
    <a class="button quiet" href={href}>
      <Icon name="rss" />
      {t("Feed")}
    </a>
  );
}

export function ListedShares({ shares }: { shares: (Subject & { id: string })[] }): Markup {
  return (
    <div class="row">
      {shares.map(({ id, kind, title }) => (
        <a class="chip" href={`/public/${id}`}>
          <Icon name={SHARE_ICONS[kind]} />
          <span class="clip">{title}</span>
        </a>
      ))}
    </div>
  );
}

export function FollowForm({ userId, follow }: { userId: string; follow?: Follow }): Markup {
  return (
    <form class="row sharing-follow" method="post" action={`/people/${userId}/follow`}>
      <input
        class="grow"
        name="tags"
        value={follow?.tags.join(", ")}
        placeholder={t("Only these tags (optional)")}
        aria-label={t("Only these tags (optional)")}
      />
      <button type="submit" class="button primary">{follow ? t("Save") : t("Follow this person")}</button>
      {follow && (
        <button type="submit" class="button quiet" formaction={`/people/${userId}/unfollow`}>
          {t("Stop following")}
        </button>
      )}
    </form>
  );
}
