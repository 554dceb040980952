import { Buffer } from "node:buffer";
import { createReadStream } from "node:fs";
import { decodeText } from "../../clients/text.ts";

/** Raised when a reader of the version before could no longer make sense of the file. */
export const JSON_VERSION = 1;
const SIGNATURE = /^\s*\{\s*"format"\s*:\s*"tasca"/;
/** A multiple of three, so that each piece is whole in base64. */
const FILE_PIECE = 3 * 65_536;

export interface JsonList {
  name: string;
  /** `path` is a file to put into the record, as `data`. */
  entries: Iterable<{ record: object; path?: string }>;
}

export function isTascaJson(start: Uint8Array): boolean {
  return SIGNATURE.test(decodeText(start));
}

/** One JSON object, with a record on each line. */
export async function* tascaJson(
  header: { exported_at: string; record_count: number },
  lists: JsonList[],
): AsyncGenerator<string> {
  yield JSON.stringify({ format: "tasca", version: JSON_VERSION, ...header }).slice(0, -1);
  for (const { name, entries } of lists) {
    yield `,\n${JSON.stringify(name)}:[`;
    let separator = "\n";
    for (const { record, path } of entries) {
      const line = separator + JSON.stringify(record);
      separator = ",\n";
      if (!path) yield line;
      else {
        yield `${line.slice(0, -1)},"data":"`;
        yield* base64Of(path);
        yield '"}';
      }
    }
    yield "]";
  }
  yield "}\n";
}

async function* base64Of(path: string): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: FILE_PIECE })) {
    held = Buffer.concat([held, chunk]);
    const whole = held.length - held.length % 3;
    yield held.toString("base64", 0, whole);
    held = held.subarray(whole);
  }
  yield held.toString("base64");
}
