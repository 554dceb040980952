import { TascaError } from "../../../model/errors.ts";
import type { ExportChoice } from "../../../model/transfer.ts";
import { getSummary } from "../../../store/items.ts";
import { membersOf } from "../../../store/organise/collections.ts";
import type { Pocket } from "../../context.ts";
import { matchingIds } from "../../search/matching.ts";
import { parseQuery } from "../../search/query/parse.ts";
import { Selector } from "../../search/query/selection.ts";

const ONLY_A_COLLECTION = /^in:([\w-]+)$/;

export interface Chosen {
  /** What a book of them is called. */
  title: string;
  /** Nothing was left out, and so what hangs on no item goes too. */
  whole: boolean;
  ids: string[];
}

/** The items that a choice stands for. A collection's come in its own order, and others newest first. */
export function chosenItems(pocket: Pocket, { ids = [], collection, query = "" }: ExportChoice): Chosen {
  if (ids.length > 0) {
    const [title] = ids.map((id) => getSummary(pocket, id).title);
    return { title: ids.length === 1 && title ? title : "Tasca", whole: false, ids: [...new Set(ids)] };
  }
  const search = query.trim();
  const called = collection || ONLY_A_COLLECTION.exec(search)?.[1];
  if (called) return collectionItems(pocket, called);
  const selector = new Selector(pocket);
  selector.exactly(parseQuery(search));
  if (selector.notices.length > 0) throw new TascaError("invalid_input", selector.notices.join(" "));
  return { title: search || "Tasca", whole: !search, ids: matchingIds(pocket, search) };
}

function collectionItems(pocket: Pocket, called: string): Chosen {
  const found = new Selector(pocket).collectionsCalled(called);
  if (found.length === 0) throw new TascaError("not_found", `There is no collection called "${called}".`);
  const inside = new Set(found.flatMap(({ id }) => matchingIds(pocket, `in:${id}`)));
  const inOrder = found.flatMap(({ id }) => membersOf(pocket, id)).map(({ item_id }) => item_id);
  return {
    title: found[0].name,
    whole: false,
    ids: [...new Set([...inOrder.filter((id) => inside.has(id)), ...inside])],
  };
}
