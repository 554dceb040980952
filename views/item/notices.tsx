import type { Child } from "hono/jsx";
import type { Item } from "../../model/item.ts";
import type { NearDuplicate } from "../../model/search.ts";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { formatDate, t } from "../language.ts";

export function Notices({ item, trashDays }: { item: Item; trashDays: number }): Markup {
  const { partial, dead_since, dead_reason } = item.metadata;
  return (
    <div class="item-notices stack tight">
      {item.trashed_at
        ? (
          <Told
            tone="warn"
            title={t("This is in the trash")}
            text={t("It is removed for good after {days} days there.", { days: trashDays })}
          >
            <Action action={`/items/${item.id}/restore`} label={t("Restore")} icon="undo-2" look="small" />
          </Told>
        )
        : <StateNotice item={item} />}
      {typeof dead_since === "string" && (
        <Told
          tone="warn"
          title={t("This link has been dead since {date}", { date: formatDate(dead_since) })}
          text={`${dead_reason ?? ""} ${t("What you saved stays here.")}`}
        />
      )}
      {typeof partial === "string" && <Told tone="info" title={t("Part of this is missing")} text={partial} />}
      <div id="item-duplicates"></div>
    </div>
  );
}

function StateNotice({ item: { id, state, error } }: { item: Item }): Markup {
  const watch = (every: string): Record<string, string> => ({
    "hx-get": `/items/${id}/state?was=${state}`,
    "hx-trigger": `every ${every}`,
    "hx-swap": "none",
  });
  const retry = <Action action={`/items/${id}/reload`} label={t("Retry")} icon="refresh-cw" look="small" />;
  if (state === "pending") {
    return (
      <p class="notice info" role="status" data-watch {...watch("1s")}>
        <span class="spin">
          <Icon name="loader-circle" />
        </span>
        {t("Tasca is reading this. The page will update by itself.")}
      </p>
    );
  }
  if (state === "waiting") {
    return (
      <div data-watch {...watch("5s")}>
        <Told tone="warn" title={t("Will try again")} text={error ?? ""}>{retry}</Told>
      </div>
    );
  }
  return <>{state === "failed" && <Told tone="bad" title={t("Could not be read")} text={error ?? ""}>{retry}</Told>}</>;
}

function Told(
  { tone, title, text, children }: { tone: "info" | "warn" | "bad"; title: string; text: Child; children?: Child },
): Markup {
  return (
    <Notice tone={tone}>
      <div class="row spread">
        <div>
          <strong>{title}</strong>
          <p>{text}</p>
        </div>
        {children}
      </div>
    </Notice>
  );
}

export function DuplicateWarning({ items }: { items: NearDuplicate[] }): Markup {
  const links = items.slice(0, 3).map(({ id, title }, at) => (
    <>
      {at > 0 && " · "}
      <a href={`/items/${id}`}>{title || t("Untitled")}</a>
    </>
  ));
  return <Told tone="info" title={t("You seem to have saved this twice")} text={links} />;
}
