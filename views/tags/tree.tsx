import type { Tag } from "../../model/organising.ts";
import { tagAddress } from "../items/parts.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty } from "../kit/page_parts.tsx";
import { formatNumber, t } from "../language.ts";

/** A tag's colour is a name from the palette, or any colour given through the API. */
export function TagDot({ color }: { color: string | null }): Markup {
  return (
    <svg
      class="tag-dot"
      viewBox="0 0 2 2"
      aria-hidden="true"
      data-color={color ?? "none"}
      fill={color?.startsWith("#") ? color : undefined}
    >
      <circle cx="1" cy="1" r="1" />
    </svg>
  );
}

function Branch({ parent, childrenOf }: { parent: string; childrenOf: Map<string, Tag[]> }): Markup {
  return (
    <ul class="tree">
      {childrenOf.get(parent)?.map(({ id, name, color, description, item_count }) => (
        <li>
          <div class="tree-row" data-stop>
            <TagDot color={color} />
            <a class="clip" href={tagAddress(name)}>{name.slice(name.lastIndexOf("/") + 1)}</a>
            <span class="muted small clip grow">
              {[item_count > 0 && formatNumber(item_count), description].filter(Boolean).join(" · ")}
            </span>
            <a class="tree-edit small" href={`/tags/${id}`} aria-label={t("Edit {name}", { name })}>{t("Edit")}</a>
          </div>
          {childrenOf.has(name) && <Branch parent={name} childrenOf={childrenOf} />}
        </li>
      ))}
    </ul>
  );
}

export function TagTree({ tags, pinned, more }: { tags: Tag[]; pinned: Tag[]; more: string | null }): Markup {
  if (tags.length === 0) {
    return (
      <Empty
        icon="tag"
        title={t("No tags yet")}
        text={t("Tasca suggests tags as you save. A slash makes a tree, as in programming/python.")}
      />
    );
  }
  const childrenOf = Map.groupBy(tags, ({ name }) => name.slice(0, Math.max(0, name.lastIndexOf("/"))));
  return (
    <>
      {pinned.length > 0 && (
        <nav class="row" aria-label={t("Pinned")}>
          <Icon name="pin" />
          {pinned.map(({ name, color }) => (
            <a class="chip" href={tagAddress(name)}>
              <TagDot color={color} />
              {name}
            </a>
          ))}
        </nav>
      )}
      <div class="panel">
        <Branch parent="" childrenOf={childrenOf} />
      </div>
      {more && <a class="button" href={more}>{t("Show more")}</a>}
    </>
  );
}
