import type { ItemSummary } from "../../model/item.ts";
import { Action, type ActionProps } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

interface ToolbarProps {
  item: ItemSummary;
  queued: boolean;
  /** It has a link or a file to read again. */
  reloadable: boolean;
}

export function Toolbar({ item, queued, reloadable }: ToolbarProps): Markup {
  const { id, kind } = item;
  if (item.trashed_at) return <div id="item-toolbar"></div>;
  const toggle = (mark: string, pressed: boolean): Omit<ActionProps, "label"> => ({
    action: `/items/${id}/marks`,
    fields: { [mark]: `${!pressed}` },
    pressed,
    target: "#item-toolbar",
    look: "quiet",
    iconOnly: true,
  });
  // These have editors of their own.
  const structured = kind === "recipe" || kind === "anime";
  return (
    <div id="item-toolbar" role="group" aria-label={t("Actions")}>
      <Action {...toggle("favorite", item.favorite)} label={t("Favourite")} icon="star" shortcut="f" />
      {!structured && <Action {...toggle("queued", queued)} label={t("Read later")} icon="book-open" shortcut="q" />}
      <Action {...toggle("archived", item.archived)} label={t("Archive")} icon="archive" shortcut="y" />
      <a class="button quiet icon-only" href={`/sharing/new?item=${id}`} title={t("Share")} aria-label={t("Share")}>
        <Icon name="share-2" />
      </a>
      {!structured && (
        <a
          class="button quiet icon-only"
          href={`/items/${id}/edit`}
          title={t("Edit")}
          aria-label={t("Edit")}
          aria-keyshortcuts="e"
        >
          <Icon name="pencil" />
        </a>
      )}
      {reloadable && (
        <Action action={`/items/${id}/reload`} label={t("Reload")} icon="refresh-cw" look="quiet" iconOnly />
      )}
      <Action action={`/items/${id}/delete`} label={t("Delete")} icon="trash" look="quiet" iconOnly shortcut="#" />
    </div>
  );
}
