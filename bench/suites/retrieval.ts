import { join } from "node:path";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { findItems } from "../../pocket/search/find.ts";
import { indexAll } from "../../pocket/search/index/update.ts";
import { searchByMeaning } from "../../pocket/search/meaning.ts";
import { embedBatch } from "../../pocket/search/meaning/embed.ts";
import { activeModel } from "../../pocket/search/meaning/model.ts";
import { insertItem } from "../../store/items.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { PlainFts } from "../search/plain_fts.ts";
import { readLines } from "../search/prose.ts";
import { realModelFolder } from "../search/real_model.ts";

interface Question {
  text: string;
  relevant: Record<string, number>;
}

const DEPTH = 10;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const documents = readLines<{ id: string; title: string; text: string }>(join(corpus, "retrieval/docs.jsonl.gz"));
  const questions = readLines<Question>(join(corpus, "retrieval/queries.jsonl"));
  const data = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  const context = await openContext({ data, config: {}, offline: true });
  const pocket = context.pocket();
  const find = async (query: string): Promise<string[]> =>
    (await findItems(pocket, { query, limit: DEPTH })).items.map(({ id }) => id);
  try {
    pocket.db.transaction(() => {
      for (const { id, title, text } of documents) insertItem(pocket, { kind: "note", id: String(id), title, text });
    });
    indexAll(pocket);
    using peer = new PlainFts(":memory:", () => documents);
    const plain = await meanGain(questions, (query) => peer.search(query, "OR", DEPTH));
    const figures: Figure[] = [{
      measure: "nDCG@10, words only",
      value: await meanGain(questions, find),
      atLeast: 0.39,
      detail: `plain FTS5 ${plain.toFixed(3)}; ${questions.length} questions`,
    }];
    const folder = realModelFolder();
    if (!folder) return figures;
    context.config = { ...context.config, embeddings: { ...context.config.embeddings, folder } };
    await embedEverything(pocket);
    const alone = await meanGain(
      questions,
      async (query) => (await searchByMeaning(pocket, query, { limit: DEPTH })).map(({ id }) => id),
    );
    const detail = `meaning alone ${alone.toFixed(3)}`;
    return [...figures, {
      measure: "nDCG@10, with MiniLM",
      value: await meanGain(questions, find),
      atLeast: 0.42,
      detail,
    }];
  } finally {
    await context.close();
    await Deno.remove(data, { recursive: true });
  }
}

async function embedEverything(pocket: Pocket): Promise<void> {
  const model = activeModel(pocket);
  if (!model) throw new Error("TASCA_BENCH_MODEL does not hold model.onnx and tokenizer.json.");
  while (await embedBatch(pocket, model));
}

async function meanGain(
  questions: Question[],
  search: (query: string) => string[] | Promise<string[]>,
): Promise<number> {
  const gain = (grades: number[]): number =>
    grades.slice(0, DEPTH).reduce((sum, grade, rank) => sum + grade / Math.log2(rank + 2), 0);
  let total = 0;
  for (const { text, relevant } of questions) {
    const found = (await search(text)).map((id) => relevant[id] ?? 0);
    total += gain(found) / gain(Object.values(relevant).sort((a, b) => b - a));
  }
  return total / questions.length;
}
