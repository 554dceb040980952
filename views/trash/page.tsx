import type { Results } from "../../model/search.ts";
import { ItemRows } from "../items/lists.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";

export function TrashPage(
  { results: { items, total, next_cursor }, days }: { results: Results; days: number },
): Markup {
  const lead = t("What you delete stays here for {days} days.", { days });
  if (total === 0) {
    return (
      <>
        <PageHead title={t("Trash")} />
        <Empty icon="trash" title={t("The trash is empty")} text={lead} />
      </>
    );
  }
  return (
    <>
      <PageHead title={t("Trash")} lead={lead} />
      <ItemRows
        items={items}
        extra={({ id }) => (
          <>
            <Action
              action={`/trash/${id}/restore`}
              icon="undo-2"
              label={t("Restore")}
              look="small"
              target="closest li"
            />
            <Action
              action={`/trash/${id}/destroy`}
              icon="x"
              label={t("Remove for good")}
              look="small quiet danger"
              iconOnly
              target="closest li"
            />
          </>
        )}
      >
        {next_cursor && (
          <li class="more">
            <a class="button" href={`/trash?cursor=${encodeURIComponent(next_cursor)}`}>{t("Show more")}</a>
          </li>
        )}
      </ItemRows>
      {/* The one deletion that cannot be undone takes a second click. */}
      <details class="stack tight">
        <summary class="button danger">
          <Icon name="trash" />
          {t("Empty the trash")}
        </summary>
        <div class="row">
          <p>{t("This cannot be undone.")}</p>
          <Action
            action="/trash/empty"
            label={tn(total, "Remove {count} item for good", "Remove {count} items for good")}
            look="danger"
          />
        </div>
      </details>
    </>
  );
}
