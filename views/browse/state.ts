import type { Sort } from "../../model/search.ts";
import { visit } from "../visit.ts";

export const LAYOUTS = ["grid", "list", "timeline"] as const;
export type ListLayout = typeof LAYOUTS[number];

/** All that decides what a list shows. It lives in the address, so that a list can be bookmarked and gone back to. */
export interface Browsing {
  q: string;
  view: ListLayout;
  sort?: Sort;
  cursor?: string;
  /** The last day's heading on a timeline, so that the next page does not repeat it. */
  day?: string;
}

/** The address of the list with `changes` made, from its first page unless they say otherwise. */
export function addressOf({ q, view, sort }: Browsing, changes: Partial<Browsing> = {}): string {
  const given = Object.entries({ q, view, sort, ...changes }).filter((entry): entry is [string, string] => !!entry[1]);
  return `${visit().url.pathname}?${new URLSearchParams(given)}`;
}
