import * as fc from "fast-check";
import { newId } from "../../model/id.ts";
import { saveAnime } from "../../pocket/anime/save.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import type { Pocket } from "../../pocket/context.ts";
import { recordExtraction } from "../../pocket/findings/record.ts";
import { createItem, fillItem } from "../../pocket/items/create.ts";
import { attachFile } from "../../pocket/items/files.ts";
import { examineText } from "../../pocket/links/examine.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { changeCollection, createCollection } from "../../pocket/organise/collections.ts";
import { setFlag } from "../../pocket/organise/flags.ts";
import { addHighlight } from "../../pocket/organise/highlights.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { changePreferences } from "../../pocket/preferences.ts";
import { addToQueue, rememberProgress } from "../../pocket/reading/queue.ts";
import { insertFeed } from "../../store/feeds/feeds.ts";
import { saveReading } from "../../store/readings.ts";
import { LEFT_OUT, tablesOf } from "./tables.ts";

const POST =
  "Pancakes\nIngredients\n200 g flour\n2 eggs\n300 ml milk\nMethod\n1. Whisk it all.\nhttps://cook.example/p";
const words = fc.oneof(fc.string({ unit: "grapheme", maxLength: 12 }), fc.constantFrom('"a", \\ ]}', "日本語\n<b>"));

/** What a person might have saved and done. */
export const plans = fc.array(
  fc.record({
    kind: fc.constantFrom("link", "unloaded", "note", "snippet", "image", "anime"),
    title: words,
    body: words,
    bytes: fc.uint8Array({ maxLength: 40 }),
    tags: fc.subarray(["cooking", "code/python", "code/rust", "è così"]),
    marks: fc.subarray(["favorite", "archived", "read"] as const),
    extras: fc.subarray(["note", "highlight", "queue", "collection", "feed", "rule", "trash"]),
  }),
  { minLength: 1, maxLength: 8 },
);
export type Plan = typeof plans extends fc.Arbitrary<infer Steps> ? Steps : never;

/** One of every kind, with everything. */
export const FULL_PLAN: Plan = (["link", "unloaded", "note", "snippet", "image", "anime"] as const).map((kind) => ({
  kind,
  title: `A ${kind}`,
  body: "Some words",
  bytes: new Uint8Array([1, 2, 3, 4]),
  tags: ["code/python"],
  marks: ["favorite"],
  extras: ["note", "highlight", "queue", "collection", "feed", "rule"],
}));

export async function fill(pocket: Pocket, plan: Plan) {
  changePreferences(pocket, { stale_after_days: plan.length });
  for (const [at, step] of plan.entries()) {
    const id = await itemOf(pocket, step, at);
    const has = (extra: string) => step.extras.includes(extra);
    tagItem(pocket, id, step.tags, { confidence: at % 2 ? 0.8 : undefined });
    for (const mark of step.marks) setFlag(pocket, id, mark, true);
    if (has("note")) createNote(pocket, { content: `On ${step.body}`, parent_id: id });
    if (has("highlight")) addHighlight(pocket, id, { text: `q${step.body}`, note: step.title, color: "pink" });
    if (has("queue")) addToQueue(pocket, id), rememberProgress(pocket, id, 0.5);
    if (has("collection")) {
      // Made before its parent, and called what its siblings are called.
      const inner = createCollection(pocket, { name: "Inner" });
      changeCollection(pocket, inner.id, { parent_id: createCollection(pocket, { name: "Outer" }).id });
      createCollection(pocket, { name: `Smart ${at}`, query: `in:${inner.id}` });
      addToCollection(pocket, inner.id, [id]);
    }
    if (has("feed")) insertFeed(pocket, { url: `https://feed.example/${at}`, title: step.title });
    if (has("rule")) {
      const sql = "INSERT INTO rules (id, owner, name, event, age_days, created_at) VALUES (?, ?, ?, 'aged', 9, ?)";
      pocket.db.run(sql, newId(), pocket.owner, step.title, pocket.now().toISOString());
    }
    if (has("trash")) trashItem(pocket, id);
  }
}

async function itemOf(pocket: Pocket, { kind, title, body, bytes }: Plan[number], at: number) {
  if (kind === "note" || kind === "snippet") return createNote(pocket, { kind, title, content: `x ${body}` }).id;
  if (kind === "anime") return saveAnime(pocket, `Show ${at} ${title}`).id;
  if (kind !== "image") {
    const { id } = captureLink(pocket, `https://site.example/${at}`, { known: { title } });
    if (kind === "link") fillItem(pocket, id, { content: body, text: body, metadata: { [title]: [body, 1.5] } });
    return id;
  }
  const { id } = createItem(pocket, { kind, title, text: POST });
  await attachFile(pocket, id, { role: "original", bytes, mime: "image/png", name: title });
  saveReading(pocket, id, { engine: "local", width: 9, height: 9, lines: [], codes: [] }, "ab");
  recordExtraction(pocket, id, examineText(POST));
  return id;
}

/** Every row of every table, read with no help from the code under test, and the bytes of every file. */
export function contentsOf({ db, files }: Pick<Pocket, "db" | "files">, { everything = false } = {}) {
  const tables = tablesOf(db).filter((table) => everything || !LEFT_OUT[table]);
  const rowsOf = (table: string) =>
    db.all<Record<string, unknown>>(`SELECT * FROM ${table === "items" ? "items JOIN item_bodies USING (seq)" : table}`)
      .map((row) => JSON.stringify(everything ? row : { ...row, seq: undefined })).sort();
  return {
    ...Object.fromEntries(tables.map((table) => [table, rowsOf(table)])),
    files: db.column<string>("SELECT hash FROM item_files ORDER BY 1").map((hash) =>
      Deno.readFileSync(files.path(hash))
    ),
  };
}
