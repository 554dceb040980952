import type { Child } from "hono/jsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

/** What every item's page has, whatever its kind. */
export interface ItemParts {
  /** Favourite, queue, archive, share, edit, reload and delete. */
  toolbar: Child;
  /** In the trash, being read, failed, incomplete, dead or saved twice. */
  notices: Child;
  /** Tags and collections. */
  organising: Child;
  /** Where it came from, and its stored copies. */
  origin: Child;
  notes: Child;
  related: Child;
}

interface FrameProps {
  parts: ItemParts;
  /** More buttons for the start of the toolbar. */
  tools?: Child;
  /** More for the column at the side. */
  aside?: Child;
  /** Gives the content all the width that there is, as opposed to a measure for reading. */
  wide?: boolean;
  /** The item itself, starting with its `h1`. */
  children: Child;
}

/** Lays an item's content out among the parts. */
export function ItemFrame({ parts, tools, aside, wide, children }: FrameProps): Markup {
  return (
    <div class={wide ? "item-page wide" : "item-page"}>
      <div class="item-bar no-print">
        <div class="item-tools">{tools}</div>
        {parts.toolbar}
      </div>
      <div class="item-main stack">
        {parts.notices}
        {children}
      </div>
      <aside class="item-side no-print" aria-label={t("About this item")}>
        {parts.organising}
        {parts.origin}
        {aside}
      </aside>
      <div class="item-after">
        {parts.notes}
        {parts.related}
      </div>
    </div>
  );
}

export function Section({ id, title, children }: { id?: string; title: string; children: Child }): Markup {
  return (
    <section id={id} class="item-section">
      <h2>{title}</h2>
      {children}
    </section>
  );
}
