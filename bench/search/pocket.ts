import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ItemKind } from "../../model/item.ts";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { indexAll } from "../../pocket/search/index/update.ts";
import { insertItem, type NewItem } from "../../store/items.ts";
import { MIGRATIONS } from "../../store/migrations/list.ts";
import { Dice, readProse } from "./prose.ts";

/** A kept pocket is out of date when one of these has changed. */
const SHAPED_BY = ["./pocket.ts", "../../store/search/tokens.ts", "../../pocket/search/index/entry.ts"];
const SENTENCES = 15;
const KINDS: ItemKind[] = ["link", "link", "link", "link", "link", "link", "link", "note", "pdf", "image"];
const SOURCES = ["web", "web", "web", "github", "youtube", "reddit"];
const [TAGS, SITES, AUTHORS] = [300, 2000, 5000];
const FIRST_SAVE = Date.UTC(2020, 0, 1);
const SAVE_EVERY_MS = 30 * 60_000;

/**
 * The data folder of a pocket of `count` indexed items of real text. It is made once and kept in the system's
 * temporary folder, so a benchmark that changes it must work on a copy.
 */
export async function generatedPocket(corpus: string, count = 100_000): Promise<string> {
  const recipe = createHash("sha256").update(corpus + MIGRATIONS.join());
  for (const file of SHAPED_BY) recipe.update(Deno.readFileSync(new URL(file, import.meta.url)));
  const folder = join(tmpdir(), `tasca-bench-${count}-${recipe.digest("hex").slice(0, 10)}`);
  if (existsSync(folder)) return folder;
  const partial = await Deno.makeTempDir({ prefix: "tasca-bench-partial-" });
  const context = await openContext({ data: partial, config: {}, offline: true });
  context.db.exec("PRAGMA synchronous = OFF; PRAGMA cache_size = -200000");
  fill(context.pocket(), readProse(corpus), count);
  await context.close();
  await Deno.rename(partial, folder);
  return folder;
}

/** Makes items whose text is a passage of one document and sentences from any, and whose titles all differ. */
export function itemMaker(prose: string[][], dice: Dice): () => NewItem {
  const sentences = prose.flatMap((document) => document.map((sentence) => ({ sentence, document })));
  const titles = new Set<string>();
  return function next(): NewItem {
    const { sentence, document } = dice.pick(sentences);
    const title = dice.run(sentence.split(/\s+/), 4 + dice.below(6)).join(" ");
    if (titles.has(title)) return next();
    titles.add(title);
    const own = dice.run(document, 6);
    const text = [...own, ...Array.from({ length: SENTENCES - own.length }, () => dice.pick(sentences).sentence)].join(
      " ",
    );
    return { kind: "note", title, text, content: text };
  };
}

function fill(pocket: Pocket, prose: string[][], count: number): void {
  const { db, owner } = pocket;
  const dice = new Dice(1);
  const next = itemMaker(prose, dice);
  // Low numbers come up far more often, as a person's tags and sites do.
  const skewed = (bound: number): number => dice.below(1 + dice.below(1 + dice.below(bound)));
  db.transaction(() => {
    for (let tag = 0; tag < TAGS; tag++) {
      const name = `topic${tag % 30}${tag < 30 ? "" : `/part${tag}`}`;
      db.run(
        "INSERT INTO tags (id, owner, name, created_at) VALUES (?, ?, ?, ?)",
        `tag${tag}`,
        owner,
        name,
        new Date(FIRST_SAVE).toJSON(),
      );
    }
    for (let made = 0; made < count; made++) {
      const kind = dice.pick(KINDS);
      const created_at = new Date(FIRST_SAVE + made * SAVE_EVERY_MS).toJSON();
      const origin = kind === "link" &&
        {
          url: `https://site${skewed(SITES)}.example/${made}`,
          source: dice.pick(SOURCES),
          author: `Writer ${skewed(AUTHORS)}`,
        };
      const marks = { favorite: dice.below(20) === 0, archived: dice.below(5) === 0, language: "en" };
      const id = insertItem(pocket, { ...next(), ...origin, ...marks, kind, created_at });
      for (let tags = dice.below(4); tags > 0; tags--) {
        db.run(
          "INSERT OR IGNORE INTO item_tags (item_id, tag_id, created_at) VALUES (?, ?, ?)",
          id,
          `tag${skewed(TAGS)}`,
          created_at,
        );
      }
    }
  });
  indexAll(pocket);
}
