import type { ItemSummary } from "../../model/item.ts";
import type { IndexPart } from "../../store/search/entries.ts";
import { countWith } from "../../store/search/postings.ts";
import { vectorsOf } from "../../store/search/vectors.ts";
import type { Pocket } from "../context.ts";
import { activeModel } from "../search/meaning/model.ts";
import { nearest } from "../search/meaning/nearest.ts";
import { unpack } from "../search/meaning/vectors.ts";
import { meanLength, rarity, strength, strengths } from "../search/rank/bm25.ts";
import { narrowed, OUTSIDE_TRASH } from "../search/rank/narrow.ts";
import { openIndex, postingsOf } from "../search/rank/postings.ts";
import { byScore, type Ranked, scoreOf, sumOf, topOf, without } from "../search/rank/scores.ts";
import { scoredItems } from "../search/scored_items.ts";
import { type Keyword, keywordsOf } from "./keywords.ts";
import { type Subject, subjectOf } from "./subject.ts";

/** An item like the subject. `score` is from 0 to 1, and `words` are the most telling that the two share. */
export type Similar = Ranked & { words: string[] };

const KEYWORDS_SOUGHT = 20;
/** A word in more items than this share is not counted further: it will not be among the telling ones. */
const COMMON_SHARE = 0.03;
const WEAKEST_BY_WORDS = 0.12;
/** Two texts are closer than a query and a text, so they must pass `min_similarity` by this much. */
const TEXT_MARGIN = 0.1;

/** The items most like one, by vectors if it has one and by its most telling words otherwise. */
export function similarItems(
  pocket: Pocket,
  id: string,
  { limit = 10 }: { limit?: number } = {},
): (ItemSummary & { score: number; words: string[] })[] {
  return scoredItems(pocket, similarTo(pocket, subjectOf(pocket, id), limit));
}

export function similarTo(pocket: Pocket, subject: Subject, limit: number): Similar[] {
  const found = new Map(similarByWords(pocket, subject, limit).map((similar) => [similar.seq, similar]));
  for (const { seq, score } of similarByMeaning(pocket, subject, limit)) {
    found.set(seq, { seq, words: found.get(seq)?.words ?? [], score: Math.max(score, found.get(seq)?.score ?? 0) });
  }
  return [...found.values()].sort(byScore).slice(0, limit);
}

export function similarByWords(pocket: Pocket, subject: Subject, limit: number): Similar[] {
  const index = openIndex(pocket);
  const keywords = tellingKeywords(index, subject).map((keyword) => ({
    ...keyword,
    scores: strengths(index, postingsOf(index, keyword.stems), keyword.worth),
  }));
  const total = sumOf(keywords.map(({ scores }) => scores));
  // The subject's own score stands for complete likeness. The words that only it has count against every other.
  const whole = keywords.reduce((sum, { worth, own }) => sum + worth * own, 0);
  const others = without(narrowed(pocket, total, OUTSIDE_TRASH), Uint32Array.of(subject.seq));
  return topOf(others, limit).map(({ seq, score }) => ({
    seq,
    score: Math.min(1, score / whole),
    words: keywords.filter(({ scores }) => scoreOf(scores, seq)).slice(0, 3).map(({ written }) => written),
  })).filter(({ score }) => score >= WEAKEST_BY_WORDS);
}

function tellingKeywords(index: IndexPart, subject: Subject): (Keyword & { worth: number; own: number })[] {
  const { keywords, length } = keywordsOf(subject);
  const common = Math.max(500, Math.ceil(COMMON_SHARE * index.items));
  return keywords.map((keyword) => {
    const count = countWith(index, keyword, common);
    const own = strength(keyword.weight, length / meanLength(index));
    // A word that no other item has finds nothing, but a few are kept so that one chance word is not a full match.
    const worth = own * rarity(index, count === common ? index.items / 3 : count) * (count > 1 ? 1 : 0.3);
    return { ...keyword, own, worth };
  }).sort((a, b) => b.worth - a.worth).slice(0, KEYWORDS_SOUGHT);
}

function similarByMeaning(pocket: Pocket, subject: Subject, limit: number): Ranked[] {
  const model = activeModel(pocket)?.id;
  const [own] = model ? vectorsOf(pocket, model, [subject.seq]) : [];
  if (!own) return [];
  const weakest = pocket.config.embeddings.min_similarity + TEXT_MARGIN;
  return nearest(pocket, { model: model!, vector: Float32Array.from(unpack(own.vector)) }, OUTSIDE_TRASH, limit + 1)
    .filter(({ seq, score }) => seq !== subject.seq && score >= weakest);
}
