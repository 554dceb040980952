import type { Filter, FilterName } from "../../../model/search.ts";
import type { Scope } from "../../../store/scope.ts";
import { type CollectionNode, collectionNodes, type Condition } from "../../../store/search/conditions.ts";
import { indexPart } from "../../../store/search/entries.ts";
import { type Selection, selectSeqs } from "../../../store/search/selection.ts";
import { exactSeqs } from "../rank/exact.ts";
import { meansTrash, plain, READERS } from "./conditions.ts";
import { formatFilter, type ParsedQuery, parseQuery } from "./parse.ts";
import { wantsOf } from "./wants.ts";

/** An item has one value of each of these, so naming two means either. */
const EITHER: FilterName[] = ["type", "source", "lang", "status", "site"];
const MOST_FILTERS = 100;
const NOTHING: Condition = { test: "any", of: [] };

/** Turns queries into selections of one owner's items. It serves one search, and collects what to tell the person. */
export class Selector {
  readonly notices: string[] = [];
  readonly #scope: Scope;
  readonly #only?: number;
  readonly #smartMembers = new Map<string, number[]>();
  #collections?: CollectionNode[];

  /** With `only`, the selections hold that item or nothing, and cost the same however large the pocket is. */
  constructor(scope: Scope, only?: number) {
    this.#scope = scope;
    this.#only = only;
  }

  /** The items that pass the filters and have every word, just as typed. */
  exactly(query: ParsedQuery): Selection {
    const selection = this.narrowedBy(query);
    const typed = query.terms.filter(({ negated }) => !negated);
    const wants = wantsOf(typed);
    if (wants.length) return { ...selection, among: exactSeqs(indexPart(this.#scope), wants, this.#only) };
    // Signs alone, such as "???", must not stand for the whole pocket.
    return query.terms.length && !wantsOf(query.terms).length ? { ...selection, among: [] } : selection;
  }

  /** The items that pass the filters and have none of the excluded words. */
  narrowedBy({ terms, filters }: ParsedQuery): Selection {
    const among = this.#only === undefined ? undefined : [this.#only];
    if (filters.length > MOST_FILTERS) {
      this.notices.push(`A search can have up to ${MOST_FILTERS} filters.`);
      return { trashed: false, conditions: [NOTHING] };
    }
    const isTrash = ({ name, value }: Filter): boolean => name === "is" && meansTrash(plain(value));
    const trash = filters.filter(isTrash);
    const groups = Map.groupBy(
      filters.filter((filter) => !isTrash(filter)),
      (filter) => !filter.negated && EITHER.includes(filter.name) ? filter.name : filter,
    );
    const conditions: Condition[] = [...groups.values()]
      .map((group) => ({ test: "any", of: group.map((filter) => this.#conditionOf(filter)) }));
    const excluded = wantsOf(terms.filter(({ negated }) => negated))
      .flatMap((want) => exactSeqs(indexPart(this.#scope), [want], this.#only));
    if (excluded.length) conditions.push({ test: "not", of: { test: "among", seqs: excluded } });
    const trashed = trash.some(({ negated }) => !negated);
    if (trashed && trash.some(({ negated }) => negated)) conditions.push(NOTHING);
    return { trashed, conditions, among };
  }

  /** The collections with this id, name or path, such as `Travel/Japan`. */
  collectionsCalled(value: string): CollectionNode[] {
    const all = this.#collections ??= collectionNodes(this.#scope);
    const byId = all.filter(({ id }) => id === value);
    const endsPath = (node: CollectionNode | undefined, path: string): boolean => {
      if (!node) return false;
      const name = plain(node.name);
      if (!path.endsWith(`/${name}`)) return path === name;
      return endsPath(all.find(({ id }) => id === node.parent_id), path.slice(0, -name.length - 1));
    };
    return byId.length ? byId : all.filter((node) => endsPath(node, plain(value)));
  }

  /** A filter that cannot be understood matches nothing even when negated, as a bulk delete may rest on it. */
  #conditionOf(filter: Filter): Condition {
    const { name, value, negated } = filter;
    const read = name === "in" ? this.#inCollection(value) : READERS[name](plain(value), this.#scope, this.#only);
    if (typeof read !== "string") return negated ? { test: "not", of: read } : read;
    this.notices.push(`Nothing matches ${formatFilter(filter)}, because ${name}: takes ${read}.`);
    return NOTHING;
  }

  #inCollection(value: string): Condition | string {
    const family = new Set(this.collectionsCalled(value));
    if (!family.size) return "the name of one of your collections";
    const children = Map.groupBy(this.#collections!, ({ parent_id }) => parent_id);
    for (const { id } of family) children.get(id)?.forEach((child) => family.add(child));
    const { smart = [], kept = [] } = Object.groupBy(family, ({ query }) => query === null ? "kept" : "smart");
    const seqs = smart.flatMap((collection) => this.#membersOf(collection));
    return { test: "any", of: [{ test: "collections", ids: kept.map(({ id }) => id) }, { test: "among", seqs }] };
  }

  #membersOf({ id, query }: CollectionNode): number[] {
    if (!this.#smartMembers.has(id)) {
      // Empty while its own query runs, which ends any loop of collections that name each other.
      this.#smartMembers.set(id, []);
      this.#smartMembers.set(id, [...selectSeqs(this.#scope, this.exactly(parseQuery(query!)))]);
    }
    return this.#smartMembers.get(id)!;
  }
}
