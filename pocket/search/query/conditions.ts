import { ITEM_KINDS } from "../../../model/item.ts";
import { type FilterName, HAS_VALUES, IS_VALUES } from "../../../model/search.ts";
import type { Scope } from "../../../store/scope.ts";
import { type Condition, tagNames } from "../../../store/search/conditions.ts";
import { indexPart } from "../../../store/search/entries.ts";
import { rowsWith } from "../../../store/search/postings.ts";
import { type Field, seqOf } from "../../../store/search/tokens.ts";
import { keyOf, siteOf } from "../index/addresses.ts";
import { stemsOf } from "../text/tokens.ts";
import { rangeOf, startOf } from "./values.ts";

/** A condition, or what the filter takes if the value is not that. `only` is the one item that will be tested. */
type Reader = (value: string, scope: Scope, only?: number) => Condition | string;

// deno-fmt-ignore
const OTHER_WORDS = new Map([
  ["favourite", "favorite"], ["starred", "favorite"], ["trash", "trashed"], ["deleted", "trashed"],
  ["archive", "archived"], ["screenshot", "image"], ["url", "link"], ["code", "snippet"],
]);
const STATUSES = ["plan_to_watch", "watching", "completed", "on_hold", "dropped"];
const DATE = "a date such as 2025-03-31, 2025-03 or 2025, or an age such as 7d, 2w, 6m or 1y";
const WORD_BREAK = /[\s-]/g;
const TAG_TRIMMINGS = /^#|\/$/g;

/** What each filter means. `in:` needs whole queries run, and `is:trashed` is no condition: see `selection.ts`. */
export const READERS: Record<Exclude<FilterName, "in">, Reader> = {
  type: (value) => oneOf(ITEM_KINDS, value, (kind) => ({ test: "kind", value: kind })),
  source: (value, scope, only) => ({
    test: "any",
    of: [{ test: "source", value }, ...value.includes(".") ? [onSite(value, scope, only)] : []],
  }),
  lang: (value) => ({ test: "language", value }),
  status: (value) => oneOf(STATUSES, value.replace(WORD_BREAK, "_"), (status) => ({ test: "status", value: status })),
  has: (value) => oneOf(HAS_VALUES, value, (test) => ({ test })),
  is: (value) =>
    oneOf(IS_VALUES, value, (state) => {
      if (state === "unread") return { test: "not", of: { test: "read" } };
      if (state === "untagged") return { test: "not", of: { test: "tagged" } };
      return state === "trashed" ? { test: "any", of: [] } : { test: state };
    }),
  after: (value, scope) => dated("after", value, scope),
  before: (value, scope) => dated("before", value, scope),
  stars(value) {
    const range = rangeOf(value);
    return range ? { test: "stars", ...range } : "a number such as >1000, <=2k or 10..50";
  },
  tag(value, scope) {
    const paths = [value, value.replace(TAG_TRIMMINGS, "")].map((name) => `${name}/`);
    const within = (name: string): boolean => paths.some((path) => `${plain(name)}/`.startsWith(path));
    return { test: "tags", ids: tagNames(scope).filter(([, name]) => within(name)).map(([id]) => id) };
  },
  ingredient: (value, scope, only) => holding("ingredient", stemsOf(value), scope, only),
  author: (value, scope, only) => holding("author", stemsOf(value), scope, only),
  site: onSite,
};

/** A name or value as filters compare it. */
export function plain(text: string): string {
  return text.trim().normalize("NFC").toLowerCase();
}

export function meansTrash(value: string): boolean {
  return (OTHER_WORDS.get(value) ?? value) === "trashed";
}

function oneOf<Value extends string>(
  values: readonly Value[],
  typed: string,
  conditionFor: (value: Value) => Condition,
): Condition | string {
  const forms = [typed, typed.endsWith("s") ? typed.slice(0, -1) : typed].map((form) => OTHER_WORDS.get(form) ?? form);
  const value = values.find((known) => forms.includes(known));
  return value ? conditionFor(value) : `one of ${values.join(", ")}`;
}

function dated(test: "after" | "before", value: string, scope: Scope): Condition | string {
  const start = startOf(value, scope.now());
  return start ? { test, value: start.toISOString() } : DATE;
}

function onSite(value: string, scope: Scope, only?: number): Condition {
  return holding("site", [keyOf(siteOf(value.includes("://") ? value : `https://${value}`) ?? value)], scope, only);
}

function holding(field: Field, stems: string[], scope: Scope, only?: number): Condition {
  return { test: "among", seqs: rowsWith(indexPart(scope), { field, stems, only }).map(seqOf) };
}
