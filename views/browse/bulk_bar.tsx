import type { BulkAction } from "../../model/organising.ts";
import { Icon, type IconName } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t, tn } from "../language.ts";

interface BulkBarProps {
  query: string;
  /** Absent until they have been counted. */
  total?: number;
  collections: { id: string; name: string }[];
}

function Button({ action, icon, label }: { action: BulkAction; icon: IconName; label: string }): Markup {
  return (
    <button type="submit" class="button small" name="action" value={action}>
      <Icon name={icon} />
      {label}
    </button>
  );
}

export function allMatching(total?: number): string {
  return total === undefined
    ? t("All that match")
    : tn(total, "The {count} item that matches", "All {count} that match");
}

/** What can be done with the selected items. It shows once one is ticked. */
export function BulkBar({ query, total, collections }: BulkBarProps): Markup {
  return (
    <form id="bulk" class="bulk-bar" method="post" action="/collection/bulk" aria-label={t("Selected items")}>
      <div class="row">
        <label class="choice needs-script">
          <input type="checkbox" data-select-all />
          {t("Select all")}
        </label>
        <span class="count info needs-script" data-selected-count></span>
        <label class="choice grow">
          <input type="checkbox" name="query" value={query} />
          <span id="all-matching">{allMatching(total)}</span>
        </label>
      </div>
      <div class="row">
        <input name="tags" size={10} placeholder={t("Tags")} aria-label={t("Tags, with commas between")} />
        <Button action="tag" icon="tag" label={t("Tag")} />
        {collections.length > 0 && (
          <>
            <select name="collection_id" aria-label={t("Collection")}>
              {collections.map(({ id, name }) => <option value={id}>{name}</option>)}
            </select>
            <Button action="add" icon="plus" label={t("Add")} />
            <Button action="move" icon="folder-input" label={t("Move")} />
          </>
        )}
      </div>
      <div class="row">
        <Button action="favorite" icon="star" label={t("Favourite")} />
        <Button action="archive" icon="archive" label={t("Archive")} />
        <Button action="reprocess" icon="rotate-cw" label={t("Read again")} />
        <button type="submit" class="button small" formaction="/export/choose">
          <Icon name="download" />
          {t("Export")}
        </button>
        <Button action="delete" icon="trash" label={t("Delete")} />
      </div>
    </form>
  );
}
