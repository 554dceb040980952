import { join, parse } from "node:path";
import { notionCsv } from "../../formats/anime/notion_export.ts";
import { BATCH_STEMS, inputFile, listFiles, type OutputFormat, reviewQueueFile } from "../../formats/digest/files.ts";
import type { DigestResult } from "../../model/digest.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { findAnime } from "../../store/anime.ts";
import { findItem, getItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { extractionOf, standingFindings } from "../findings/extraction.ts";
import { userPath } from "../places.ts";

/** Which input each stem belongs to, one JSON object a line. It is appended to, so a killed run leaves it true. */
const LEDGER = ".tasca-outputs.jsonl";
const IS_ADDRESS = /^(https?:\/\/|www\.)/i;
const UNSAFE_IN_NAME = /[<>:"/\\|?*\p{Cc}]+|^\./gu;

interface Entry {
  /** The input's full path or address. */
  source: string;
  input: string;
  stem: string;
  id: string;
}

/** A line that a crash or a full disk cut short is no entry. */
function wholeEntry(line: string): Entry[] {
  try {
    return [JSON.parse(line)];
  } catch {
    return [];
  }
}

/** Writes the files of `digest --output`. It remembers earlier runs into the same folder. */
export class OutputFolder {
  readonly #entries = new Map<string, Entry>();
  /** In lower case, since many disks do not tell `A.json` from `a.json`. */
  readonly #stems = new Set(BATCH_STEMS);
  readonly #thisRun = new Set<string>();

  constructor(readonly pocket: Pocket, readonly path: string, readonly formats: OutputFormat[]) {
    this.#onDisk(() => {
      Deno.mkdirSync(path, { recursive: true });
      Deno.writeTextFileSync(join(path, LEDGER), "", { append: true });
      for (const entry of Deno.readTextFileSync(join(path, LEDGER)).split("\n").flatMap(wholeEntry)) {
        this.#remember(entry);
      }
    });
  }

  /** Gives stems out in the order of the inputs, so that names do not depend on which is read first. */
  reserve(inputs: string[]): void {
    // An input that lies in this folder must not be written over.
    for (const { dir, name, ext, base } of inputs.map((input) => parse(userPath(input)))) {
      if (dir !== this.path || !this.formats.some((format) => ext.toLowerCase() === `.${format}`)) continue;
      const stem = name.normalize().toLowerCase();
      const written = [...this.#entries.values()].some((entry) => entry.stem.normalize().toLowerCase() === stem);
      if (BATCH_STEMS.includes(stem) || written) {
        throw new TascaError(
          "conflict",
          `${base} is an input, and would be written over. Choose another folder with --output-dir.`,
        );
      }
      this.#stems.add(stem);
    }
    for (const input of inputs) this.#entryFor(input);
  }

  /** Writes one input's own files. */
  add(result: DigestResult): void {
    if (result.id === null || result.status === "failed") return;
    const known = this.#entryFor(result.input);
    const entry = { ...known, id: result.id };
    if (known.id !== entry.id) {
      this.#onDisk(() =>
        Deno.writeTextFileSync(join(this.path, LEDGER), `\n${JSON.stringify(entry)}`, { append: true })
      );
    }
    this.#remember(entry);
    this.#thisRun.add(entry.source);
    const { metadata, updated_at } = getItem(this.pocket, result.id);
    const digested = { ...result, engine: metadata.engine as string ?? null, extracted_at: updated_at };
    for (const format of this.formats) {
      const content = inputFile(digested, format);
      if (content !== null) this.#write(`${entry.stem}.${format}`, content);
    }
  }

  /** Writes the files that cover the batch and, if `withEarlier`, the earlier runs into this folder. */
  finish({ withEarlier }: { withEarlier: boolean }): void {
    const { pocket } = this;
    const covered = [...this.#entries.values()]
      .filter(({ source, id }) =>
        (withEarlier || this.#thisRun.has(source)) && findItem(pocket, id)?.trashed_at === null
      );
    const inputs = new Map(covered.map(({ id, input }) => [id, input]));
    const batch = [...inputs].map(([id, input]) => ({ input, ...extractionOf(pocket, id) }));
    this.#write("review_queue.json", reviewQueueFile(batch));
    if (this.formats.includes("txt")) {
      for (const [name, content] of Object.entries(listFiles(batch))) this.#write(name, content);
    }
    if (this.formats.includes("csv")) {
      const shelved = [...inputs.keys()].flatMap((id) => standingFindings(pocket, id))
        .flatMap(({ target_id }) => (target_id && findAnime(pocket, target_id)) || [])
        .flatMap(({ media, ...rest }) => media ? [{ ...rest, media }] : []);
      this.#write("anime_export.csv", notionCsv(shelved));
    }
  }

  #entryFor(input: string): Entry {
    const source = IS_ADDRESS.test(input) ? input : userPath(input);
    const known = this.#entries.get(source);
    if (known) return known;
    const name = IS_ADDRESS.test(input) ? input.replace(IS_ADDRESS, "").replace(/\/$/, "") : parse(input).name;
    const base = [...name.replace(UNSAFE_IN_NAME, "-")].slice(0, 80).join("") || "input";
    let stem = base;
    for (let copy = 2; this.#stems.has(stem.normalize().toLowerCase()); copy++) stem = `${base}-${copy}`;
    return this.#remember({ source, input, stem, id: "" });
  }

  #remember(entry: Entry): Entry {
    this.#entries.set(entry.source, entry);
    this.#stems.add(entry.stem.normalize().toLowerCase());
    return entry;
  }

  #write(name: string, content: string): void {
    const partial = join(this.path, `.${Deno.pid}.part`);
    this.#onDisk(() => {
      Deno.writeTextFileSync(partial, content);
      Deno.renameSync(partial, join(this.path, name));
    });
  }

  #onDisk(work: () => void): void {
    try {
      work();
    } catch (cause) {
      const message = `${this.path} cannot be written (${messageOf(cause)}). Choose another folder with --output-dir.`;
      throw new TascaError("storage", message, { cause });
    }
  }
}
