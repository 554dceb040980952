import type { Item, ItemFile, ItemSummary } from "../../model/item.ts";
import type { Job } from "../../model/job.ts";
import { KINDS } from "../items/kinds.ts";
import { siteOf } from "../items/parts.tsx";
import { SmallItem } from "../items/related.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { OutsideLink } from "../kit/page_parts.tsx";
import { formatDate, formatNumber, formatWhen, t } from "../language.ts";
import { Section } from "./frame.tsx";

export interface OriginProps {
  item: Item;
  files: ItemFile[];
  /** The screenshots or pages that it was found in. */
  sources: ItemSummary[];
  /** The item that this note is attached to. */
  parent?: ItemSummary;
  /** The job that is making an archived copy, or that failed to. */
  archiving?: Job;
}

export function Origin(props: OriginProps): Markup {
  const { item, sources, parent } = props;
  return (
    <Section title={t("Where it came from")}>
      {parent && <SmallItem item={parent}>{t("This note is attached to it")}</SmallItem>}
      {sources.map((source) => (
        <SmallItem item={source}>{`${t(KINDS[source.kind].one)} · ${formatWhen(source.created_at)}`}</SmallItem>
      ))}
      {item.url && (
        <OutsideLink href={item.url} class="item-link">
          <Icon name="external-link" />
          <span class="clip">{siteOf(item.url) || item.url}</span>
        </OutsideLink>
      )}
      <Copies {...props} />
      <p class="muted small">{t("Saved {when}", { when: formatWhen(item.created_at) })}</p>
    </Section>
  );
}

export function Copies({ item, files, archiving }: OriginProps): Markup {
  const address = `/items/${item.id}/copies`;
  const busy = archiving && archiving.state !== "failed";
  const watch = busy && { "hx-get": address, "hx-trigger": archiving.error ? "every 10s" : "every 1s" };
  const { page_archived_at: archivedAt, archive_notes: notes } = item.metadata;
  const remarks = archiving?.error ? [archiving.error] : Array.isArray(notes) ? notes : [];
  const link = (role: ItemFile["role"], icon: IconName, label: string, detail?: string | false): Markup | undefined => {
    const file = files.find((one) => one.role === role);
    return file && (
      <a class="item-link" href={`/items/${item.id}/files/${role}`} target="_blank" rel="noopener">
        <Icon name={icon} />
        <span class="clip">{label}</span>
        <span class="muted small">{detail || sizeText(file.size)}</span>
      </a>
    );
  };
  const archived = link(
    "archive",
    "file-clock",
    t("Archived copy"),
    typeof archivedAt === "string" && formatDate(archivedAt),
  );
  return (
    <div id="item-copies" hx-swap="outerHTML" {...watch}>
      {link("original", "file", files.find(({ role }) => role === "original")?.name ?? t("Original file"))}
      {archived}
      {link("screenshot", "camera", t("Picture of the page"))}
      {link("video", "film", t("Stored recording"))}
      {busy && (
        <p class="item-link muted" role="status">
          {archiving.error ? <Icon name="clock" /> : (
            <span class="spin">
              <Icon name="loader-circle" />
            </span>
          )}
          {archiving.error ? t("Will try again") : t("Keeping a copy…")}
        </p>
      )}
      {!busy && item.url && item.kind !== "anime" && !item.trashed_at && (
        <Action
          action={address}
          target="#item-copies"
          icon="hard-drive-download"
          look="small"
          label={archived ? t("Keep a fresh copy") : t("Keep a copy of the page")}
        />
      )}
      {remarks.map((remark) => <p key={remark} class="muted small">{remark}</p>)}
    </div>
  );
}

function sizeText(bytes: number): string {
  return bytes < 1e6
    ? `${formatNumber(Math.ceil(bytes / 1e3))} kB`
    : `${formatNumber(Math.round(bytes / 1e5) / 10)} MB`;
}
