import type { Item, ItemSummary } from "../../../model/item.ts";
import type { Pocket } from "../../../pocket/context.ts";
import { TRASH_DAYS } from "../../../pocket/organise/trash.ts";
import { isDiscussed } from "../../../pocket/sharing/comments.ts";
import { findingsBehind } from "../../../store/findings.ts";
import { filesOf, findItemFile } from "../../../store/item_files.ts";
import { attachedIds } from "../../../store/item_lists.ts";
import { getItem, summariesOf } from "../../../store/items.ts";
import { jobsFlowingFrom } from "../../../store/jobs.ts";
import { collectionsHolding } from "../../../store/organise/collections.ts";
import { queuePosition } from "../../../store/reading_queue.ts";
import type { ItemParts } from "../../../views/item/frame.tsx";
import { Notices } from "../../../views/item/notices.tsx";
import { Organising, type Suggestions } from "../../../views/item/organising.tsx";
import { Origin, type OriginProps } from "../../../views/item/origin.tsx";
import { RelatedLater } from "../../../views/item/related.tsx";
import { Toolbar } from "../../../views/item/toolbar.tsx";
import type { Markup } from "../../../views/kit/markup.ts";
import { AttachedNotes } from "../../../views/notes/attached.tsx";
import { commentsOf } from "../sharing/item.tsx";

/**
 * The parts that every item's page has. They need no script of their own, and their routes are all registered:
 *
 *     page(c, { title }, <ItemFrame parts={itemParts(pocket, item)}><h1>…</h1>…</ItemFrame>)
 */
export function itemParts(pocket: Pocket, item: Item): ItemParts {
  const inUse = !item.trashed_at;
  return {
    toolbar: toolbarOf(pocket, item),
    notices: <Notices item={item} trashDays={TRASH_DAYS} />,
    organising: inUse && organisingOf(pocket, item),
    origin: <Origin {...originOf(pocket, item)} />,
    notes: inUse && [
      !item.parent_id && notesOf(pocket, item.id),
      isDiscussed(pocket, item.id) && commentsOf(pocket, item.id),
    ],
    related: inUse && <RelatedLater id={item.id} />,
  };
}

export function toolbarOf(pocket: Pocket, item: ItemSummary): Markup {
  const reloadable = Boolean(item.url && item.kind !== "recipe" || findItemFile(pocket, item.id, "original"));
  return <Toolbar item={item} queued={queuePosition(pocket, item.id) !== undefined} reloadable={reloadable} />;
}

export function organisingOf(pocket: Pocket, item: ItemSummary, suggestions?: Suggestions): Markup {
  return <Organising item={item} collections={collectionsHolding(pocket, item.id)} suggestions={suggestions} />;
}

export function originOf(pocket: Pocket, item: Item): OriginProps {
  const sourceIds = new Set(findingsBehind(pocket, item.id).map((finding) => finding.item_id));
  return {
    item,
    files: filesOf(pocket, item.id),
    sources: summariesOf(pocket, [...sourceIds]),
    parent: item.parent_id ? summariesOf(pocket, [item.parent_id])[0] : undefined,
    archiving: jobsFlowingFrom(pocket, item.id).find((job) => job.item_id === item.id && job.kind === "archive"),
  };
}

export function notesOf(pocket: Pocket, id: string): Markup {
  return <AttachedNotes parentId={id} notes={attachedIds(pocket, id).map((note) => getItem(pocket, note))} />;
}
