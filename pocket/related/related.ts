import type { ItemSummary } from "../../model/item.ts";
import type { Reason, RelatedItem } from "../../model/search.ts";
import { indexPart } from "../../store/search/entries.ts";
import { foundIn, pointedTo, savedAround, tagMates } from "../../store/search/neighbours.ts";
import { rowsWith } from "../../store/search/postings.ts";
import { type Field, seqOf } from "../../store/search/tokens.ts";
import type { Pocket } from "../context.ts";
import { identityOf, keyOf, linksIn, siteOf } from "../search/index/addresses.ts";
import { scoredItems } from "../search/scored_items.ts";
import { stemsOf } from "../search/text/tokens.ts";
import { type Similar, similarTo } from "./similar.ts";
import { type Subject, subjectOf } from "./subject.ts";

export { nearDuplicates } from "./duplicates.ts";
export { similarItems } from "./similar.ts";

/** One way of being related. */
interface Tie {
  /** The items worth looking at for it. */
  seqs: number[];
  /** Why `item` is related in this way, and how strongly from 0 to 1. */
  weigh(item: ItemSummary, seq: number): { reason: Reason; strength: number } | false | undefined;
}

/** How many items each kind of tie puts forward. */
const CANDIDATES = 40;
const TOGETHER_MS = 10 * 60_000;
/** More saves than this in a few minutes is an import, which says nothing of what belongs together. */
const LARGEST_SITTING = 12;
const TAG_MATES_READ = 300;

/** The items that belong with one, best first, each with its reasons. Its own attached notes are not among them. */
export function relatedItems(pocket: Pocket, id: string, { limit = 8 }: { limit?: number } = {}): RelatedItem[] {
  const subject = subjectOf(pocket, id);
  const ties = [
    byContent(similarTo(pocket, subject, Math.max(limit, CANDIDATES))),
    ...byLinks(pocket, subject),
    byTags(pocket, subject),
    ...byOrigin(pocket, subject),
    byTime(pocket, subject),
  ];
  const seqs = new Set(ties.flatMap((tie) => tie.seqs));
  return scoredItems(pocket, [...seqs].map((seq) => ({ seq, score: 0, candidate: seq })))
    .filter((item) => !item.trashed_at && item.parent_id !== id && ![id, subject.parent_id].includes(item.id))
    .map(({ candidate, ...item }) => {
      const found = ties.flatMap((tie) => tie.weigh(item, candidate) || []).sort((a, b) => b.strength - a.strength);
      const score = 1 - found.reduce((doubt, { strength }) => doubt * (1 - strength), 1);
      return { ...item, score, reasons: found.map(({ reason }) => reason) };
    })
    .filter(({ reasons }) => reasons.length)
    .sort((a, b) => b.score - a.score || b.created_at.localeCompare(a.created_at)).slice(0, limit);
}

function byContent(similar: Similar[]): Tie {
  const bySeq = new Map(similar.map((each) => [each.seq, each]));
  return {
    seqs: [...bySeq.keys()],
    weigh(_, seq) {
      const found = bySeq.get(seq);
      return found &&
        { reason: { type: "similar_content", words: found.words }, strength: 0.9 * Math.sqrt(found.score) };
    },
  };
}

function byLinks(pocket: Pocket, { id, url, content }: Subject): Tie[] {
  const identity = identityOf(url);
  const linking = identity ? holding(pocket, "link", [keyOf(identity)]).slice(-CANDIDATES) : [];
  return [
    listed(pointedTo(pocket, id, linksIn(content)), { type: "links_to" }, 0.7),
    listed([...foundIn(pocket, id), ...linking], { type: "linked_from" }, 0.7),
  ];
}

function byTags(pocket: Pocket, { id }: Subject): Tie {
  const tags = tagMates(pocket, id, TAG_MATES_READ).map((tag) => ({ ...tag, strength: 0.5 * fewness(tag.seqs) }));
  const votes = new Map<number, number>();
  for (const { seqs, strength } of tags) for (const seq of seqs) votes.set(seq, (votes.get(seq) ?? 0) + strength);
  return {
    seqs: [...votes].sort(([a, aVotes], [b, bVotes]) => bVotes - aVotes || b - a).slice(0, CANDIDATES).map(([seq]) =>
      seq
    ),
    weigh(item) {
      const shared = tags.filter(({ name }) => item.tags.includes(name));
      const strength = 1 - shared.reduce((doubt, tag) => doubt * (1 - tag.strength), 1);
      return shared.length > 0 &&
        { reason: { type: "shared_tags", tags: shared.map(({ name }) => name).sort() }, strength };
    },
  };
}

function byOrigin(pocket: Pocket, { author, url }: Subject): Tie[] {
  const ties: Tie[] = [];
  const site = siteOf(url);
  if (author) {
    const seqs = holding(pocket, "author", stemsOf(author));
    const tie = { reason: { type: "same_author", author } as const, strength: 0.45 * fewness(seqs) };
    ties.push({
      seqs: seqs.slice(-CANDIDATES),
      weigh: (item) => item.author?.toLowerCase() === author.toLowerCase() && tie,
    });
  }
  if (site) {
    const seqs = holding(pocket, "site", [keyOf(site)]);
    const tie = { reason: { type: "same_site", site } as const, strength: 0.2 * fewness(seqs) };
    ties.push({ seqs: seqs.slice(-CANDIDATES), weigh: (item) => siteOf(item.url) === site && tie });
  }
  return ties;
}

function byTime(pocket: Pocket, { created_at }: Subject): Tie {
  const seqs = savedAround(pocket, created_at, TOGETHER_MS, LARGEST_SITTING + 1);
  return listed(seqs.length > LARGEST_SITTING ? [] : seqs, { type: "saved_together" }, 0.1);
}

function listed(seqs: number[], reason: Reason, strength: number): Tie {
  return { seqs, weigh: (_, seq) => seqs.includes(seq) && { reason, strength } };
}

/** From 1 for a pair down towards 0: what many items share says little about any two of them. */
function fewness(seqs: number[]): number {
  return 1 / (1 + Math.log10(Math.max(2, seqs.length) / 2));
}

function holding(pocket: Pocket, field: Field, stems: string[]): number[] {
  return rowsWith(indexPart(pocket), { field, stems }).map(seqOf);
}
