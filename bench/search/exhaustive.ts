import type { Pocket } from "../../pocket/context.ts";
import { findItems } from "../../pocket/search/find.ts";
import { passagesOf } from "../../pocket/search/index/entry.ts";
import { meanLength, rarity, strength } from "../../pocket/search/rank/bm25.ts";
import { IN_A_ROW, LONG_QUERY } from "../../pocket/search/rank/match.ts";
import { titleFactor } from "../../pocket/search/rank/titles.ts";
import { isStop, stemOf, stemsOf, wordsOf } from "../../pocket/search/text/tokens.ts";
import { type IndexPart, indexPart } from "../../store/search/entries.ts";
import { selectSeqs } from "../../store/search/selection.ts";
import { type Source, sourcesOf } from "../../store/search/sources.ts";
import type { Figure } from "../figure.ts";

/** What ranking needs of an item, read from its text. Only words that some query has are weighed. */
interface Text {
  id: string;
  length: number;
  title: string[];
  weights: Map<string, number>;
  phrases: Set<string>;
}

/** Compares the top 10 with the same formula worked out for every item from its text, with no index and no limits. */
export async function fastPathLoss(pocket: Pocket, queries: string[]): Promise<Figure> {
  const asked = queries.map(stemsOf);
  const read = reader(asked);
  const texts = [...sourcesOf(pocket, selectSeqs(pocket, { trashed: false, conditions: [] })).map(read)].reverse();
  let differing = 0;
  for (const [at, query] of queries.entries()) {
    // The space says that the last word is whole.
    const { items } = await findItems(pocket, { query: `${query} `, limit: 10 });
    if (items.map(({ id }) => id).join() !== bestTen(indexPart(pocket), texts, asked[at]).join()) differing++;
  }
  return {
    measure: "Queries whose top 10 differs from exhaustive ranking",
    value: differing / queries.length,
    unit: "%",
    detail: `${differing} of ${queries.length}, in members or in order`,
  };
}

function reader(asked: string[][]): (source: Source) => Text {
  const wanted = new Set(asked.flat());
  const phrases = asked.filter(({ length }) => length > 1 && length < LONG_QUERY).map((stems) => stems.join(" "));
  const known = new Map<string, string>();
  const stem = (word: string): string => known.get(word) ?? known.set(word, stemOf(word)).get(word)!;
  return (source) => {
    const passages = passagesOf(source).map(({ text, weight }) => ({ weight, stems: wordsOf(text).map(stem) }));
    const weights = new Map<string, number>();
    for (const { weight, stems } of passages) {
      for (const each of stems) {
        if (wanted.has(each)) weights.set(each, isStop(each) ? 1 : (weights.get(each) ?? 0) + weight);
      }
    }
    const line = ` ${passages.map(({ stems }) => stems.join(" ")).join(" | ")} `;
    return {
      id: source.id,
      length: passages.flatMap(({ stems }) => stems).filter((each) => !isStop(each)).length,
      title: wordsOf(source.title).map(stem),
      weights,
      phrases: new Set(phrases.filter((phrase) => line.includes(` ${phrase} `))),
    };
  };
}

function bestTen(index: IndexPart, texts: Text[], typed: string[]): string[] {
  const stems = typed.every(isStop) ? typed : typed.filter((stem) => !isStop(stem));
  const rarities = stems.map((stem) => rarity(index, texts.filter(({ weights }) => weights.has(stem)).length));
  const complete = texts.filter(({ weights }) => stems.every((stem) => weights.has(stem)));
  const short = typed.length < LONG_QUERY - (complete.length ? 0 : 1);
  return (short ? complete : texts).map(({ id, length, title, weights, phrases }) => {
    const size = length / meanLength(index);
    const words = stems.reduce((sum, stem, at) => sum + rarities[at] * strength(weights.get(stem) ?? 0, size), 0);
    const met = stems.filter((stem) => title.includes(stem));
    const [covered, telling] = [met, title].map((each) => each.filter((stem) => !isStop(stem)).length);
    const inARow = short && phrases.has(typed.join(" ")) ? IN_A_ROW : 1;
    return {
      id,
      score: Math.fround(words * inARow * titleFactor(met.length / stems.length, telling ? covered / telling : 1)),
    };
  }).filter(({ score }) => score > 0).sort((a, b) => b.score - a.score).slice(0, 10).map(({ id }) => id);
}
