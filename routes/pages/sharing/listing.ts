import type { Listing } from "../../../model/item.ts";
import { shownPage } from "../../api/sharing.ts";
import type { Exchange } from "../../env.ts";

const PAGE_SIZE = 60;

/** The part of a list that the address asks for. */
export function listing<Entry, Shown>(c: Exchange, entries: Entry[], show: (entry: Entry) => Shown): Listing<Shown> {
  return shownPage(entries, { limit: PAGE_SIZE, cursor: c.req.query("cursor") }, show);
}
