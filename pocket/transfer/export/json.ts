import { existsSync } from "node:fs";
import { type JsonList, tascaJson } from "../../../formats/export/tasca_json.ts";
import type { Section } from "../../../store/transfer/columns.ts";
import { Dump } from "../../../store/transfer/dump.ts";
import { SECTIONS } from "../../../store/transfer/sections.ts";
import type { Pocket } from "../../context.ts";

/** The complete export: everything that hangs on these items, or without `ids` all that the owner has. */
export async function* pocketJson(pocket: Pocket, ids?: string[]): AsyncGenerator<string> {
  using dump = new Dump(pocket, ids);

  function* entriesOf(section: Section): JsonList["entries"] {
    for (const record of dump.records(section)) {
      const path = section.table === "item_files" ? pocket.files.path(`${record.hash}`) : undefined;
      const missing = path !== undefined && !existsSync(path);
      if (missing) pocket.warn(`A file of the item ${record.item_id} is missing, so the export is without it.`);
      yield { record, path: missing ? undefined : path };
    }
  }

  const header = { exported_at: pocket.now().toISOString(), record_count: dump.count() };
  yield* tascaJson(header, SECTIONS.map((section) => ({ name: section.table, entries: entriesOf(section) })));
}
