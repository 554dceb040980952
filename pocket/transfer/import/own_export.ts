import { createReadStream } from "node:fs";
import { setImmediate as pause } from "node:timers/promises";
import { decodeText } from "../../../clients/text.ts";
import { fieldsOf, textOf } from "../../../formats/bookmarks/values.ts";
import { JSON_VERSION } from "../../../formats/export/tasca_json.ts";
import { cutShort, JsonSplitter, type Piece } from "../../../formats/json_pieces.ts";
import { TascaError } from "../../../model/errors.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import { bulkWriting } from "../../../store/transfer/bulk_writing.ts";
import { Merge } from "../../../store/transfer/merge.ts";
import { SECTIONS } from "../../../store/transfer/sections.ts";
import { missingJobs } from "../../../store/transfer/unfinished.ts";
import type { Pocket } from "../../context.ts";
import { enqueue } from "../../jobs/queue.ts";
import { indexSlice } from "../../search/index/update.ts";
import { inSlices } from "../../slices.ts";
import { type ImportInput, type ImportOptions, ImportTask } from "./task.ts";

/** A file that an editor has saved in another encoding is small enough to be decoded whole. */
const DECODED_WHOLE_BYTES = 10e6;
const CHUNK = 1 << 19;
const SECTION_CALLED = new Map(SECTIONS.map((section) => [section.table, section]));

/** Reads Tasca's own JSON as a stream, so `limits.import_mb` bounds each record and not the file. */
export async function importOwnExport(
  pocket: Pocket,
  input: ImportInput,
  options: ImportOptions,
): Promise<ImportReport> {
  const task = new ImportTask(pocket, options, "tasca-json", 0);
  const merge = new Merge(pocket, options.dryRun);
  const splitter = new JsonSplitter(input.name, pocket.config.limits);
  // Records that an interrupted run has counted are gone through again, because later ones name them.
  const counted = task.progress.done;
  let seen = 0;
  using _ = bulkWriting(pocket.db);

  function add({ section: name, number, value, fault }: Piece): void {
    const [section, record] = [SECTION_CALLED.get(name), fieldsOf(value)];
    const label = textOf(record.url) ?? textOf(record.title) ?? textOf(record.name) ?? `${name} ${number}`;
    const isReplay = ++seen <= counted;
    task.progress.done = Math.max(seen, counted);
    if (!section) return task.warn(`"${name}" was left out, because this version of Tasca does not know it.`);
    const reported = task.report.skipped.length;
    task.attempt(label, () => {
      if (fault) throw new TascaError("invalid_input", fault);
      const isNew = merge.add(section, record);
      if (isNew && name === "webhooks") task.warn("Webhooks come in switched off, and with new secrets.");
      return name === "items" && !isReplay ? isNew : undefined;
    });
    if (isReplay) task.report.skipped.length = reported;
  }

  for await (const chunk of textIn(input.path)) {
    const records: Piece[] = [];
    for (const piece of splitter.push(chunk)) {
      if (piece.section === "version") checkVersion(input.name, piece.value);
      if (piece.section === "record_count") task.progress.total = Number(piece.value) || 0;
      if (piece.number) records.push(piece.section === "item_files" ? await stored(pocket, piece, options) : piece);
    }
    await task.each(records, add);
    if (task.stopped) break;
  }
  if (splitter.cutShort && !task.stopped) task.skip(cutShort(input.name));
  if (seen === 0) throw new TascaError("invalid_input", `${input.name} holds nothing to import.`);
  if (!options.dryRun) await takeUpWork(pocket);
  return task.report;
}

async function* textIn(path: string): AsyncGenerator<string> {
  if ((await Deno.stat(path)).size <= DECODED_WHOLE_BYTES) return yield decodeText(await Deno.readFile(path));
  yield* createReadStream(path, { encoding: "utf8", highWaterMark: CHUNK });
}

function checkVersion(name: string, version: unknown): void {
  if (typeof version === "number" && version <= JSON_VERSION) return;
  throw new TascaError(
    "unsupported",
    `${name} was written by a newer Tasca (version ${version}). Update Tasca to read it.`,
  );
}

/** A file is stored under the hash of the bytes that came with it, so a record can never name someone else's. */
async function stored(pocket: Pocket, piece: Piece, { dryRun }: ImportOptions): Promise<Piece> {
  const { data, ...record } = fieldsOf(piece.value);
  const refused = (fault: string): Piece => ({ ...piece, value: record, fault: piece.fault ?? fault });
  if (typeof data !== "string") return refused("The file's content is not in the export.");
  let bytes: Uint8Array;
  try {
    bytes = Uint8Array.fromBase64(data);
  } catch {
    return refused("The file's content is damaged.");
  }
  const hash = dryRun ? record.hash : await pocket.files.put(bytes);
  if (hash !== record.hash) return refused("The file's content is damaged.");
  return { ...piece, value: { ...record, size: bytes.length } };
}

/** No event is announced: rules and automatic tags have had their turn in the pocket that was exported. */
async function takeUpWork(pocket: Pocket): Promise<void> {
  await inSlices(pocket, missingJobs(pocket), (job) => {
    enqueue(pocket, { ...job, payload: { priority: "bulk" }, priority: "bulk" });
  });
  while (indexSlice(pocket)) await pause();
}
