import type { ItemSummary } from "../../model/item.ts";
import type { Segment } from "../../model/search.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { When } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { KINDS } from "./kinds.ts";

/** An item's picture, or a placeholder in its kind's colour. `src` is for a picture that is served from elsewhere. */
export function Thumbnail({ item, src, eager }: { item: ItemSummary; src?: string; eager?: boolean }): Markup {
  return (
    <span class="thumbnail" data-kind={item.kind}>
      {item.has_preview
        ? <img src={src ?? `/items/${item.id}/files/preview`} alt="" loading={eager ? undefined : "lazy"} />
        : <Icon name={KINDS[item.kind].icon} />}
    </span>
  );
}

export function siteOf(url: string | null): string | undefined {
  return URL.parse(url ?? "")?.hostname.replace(/^www\./, "");
}

/** Where an item is from and when it was saved. */
export function Byline({ item }: { item: ItemSummary }): Markup {
  const site = item.kind === "link" && siteOf(item.url);
  return (
    <p class="byline muted small">
      <Icon name={KINDS[item.kind].icon} />
      <span class="clip">{site || t(KINDS[item.kind].one)}</span>
      <When time={item.created_at} />
      {item.favorite && (
        <span class="favourite" role="img" aria-label={t("Favourite")}>
          <Icon name="star" />
        </span>
      )}
      {item.archived && (
        <span role="img" aria-label={t("Archived")}>
          <Icon name="archive" />
        </span>
      )}
    </p>
  );
}

/** Says that an item is not ready, if it is not. */
export function StateChip({ item: { state } }: { item: ItemSummary }): Markup {
  if (state === "pending") {
    return (
      <span class="chip info">
        <span class="spin">
          <Icon name="loader-circle" />
        </span>
        {t("Reading…")}
      </span>
    );
  }
  if (state === "waiting") {
    return (
      <span class="chip warn">
        <Icon name="clock" />
        {t("Will try again")}
      </span>
    );
  }
  return <>{state === "failed" && <span class="chip bad">{t("Could not be read")}</span>}</>;
}

export function tagQuery(name: string): string {
  return /\s/.test(name) ? `tag:"${name}"` : `tag:${name}`;
}

export function tagAddress(name: string): string {
  return `/collection?q=${encodeURIComponent(tagQuery(name))}`;
}

export function TagChips({ names, most = Infinity }: { names: string[]; most?: number }): Markup {
  return (
    <>
      {names.slice(0, most).map((name) => (
        <a class="chip" href={tagAddress(name)}>
          <span class="clip">{name}</span>
        </a>
      ))}
      {names.length > most && <span class="muted small">+{names.length - most}</span>}
    </>
  );
}

export function Marked({ segments }: { segments: Segment[] }): Markup {
  return <>{segments.map(({ text, match }) => match ? <mark>{text}</mark> : text)}</>;
}
