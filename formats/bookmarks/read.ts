import { decodeText } from "../../clients/text.ts";
import { TascaError } from "../../model/errors.ts";
import { encodingDoubts } from "../encoding_doubts.ts";
import type { DateOrder } from "../../model/transfer.ts";
import { isZip } from "../anime/packed.ts";
import type { JsonLimits } from "../json_pieces.ts";
import { type BookmarkFile, MOST_ENTRIES, type NamedBytes } from "./bookmark.ts";
import { readCsv } from "./csv.ts";
import { settleDates } from "./dates.ts";
import { readMarkup } from "./html.ts";
import { readJson } from "./json.ts";
import { unpacked } from "./packed.ts";
import { readUrlList } from "./url_list.ts";

const STARTS_AS_JSON = /^\s*(\{\s*["}]|\[\s*[[\]{"])/;
/** More zero characters than this at its start show that a file is not text. */
const MOST_STRAY_ZEROS = 2;
const STARTS_AS_MARKUP = /^\s*<(?!https?:)/;

export interface BookmarkRequest {
  path: string;
  /** What the person calls the file. */
  name: string;
  limits: JsonLimits;
  dateOrder?: DateOrder;
}

/** The entries of another program's export, told from its content. Null if it is in no format that is known here. */
export async function readBookmarks({ path, name, limits, dateOrder }: BookmarkRequest): Promise<BookmarkFile | null> {
  const readOne = (file: NamedBytes): BookmarkFile | null => {
    const read = readText(file, limits);
    // wallabag writes the day first whatever the person's language.
    const order = dateOrder ?? (read?.source === "wallabag-csv" ? "dmy" : undefined);
    return read && { ...read, warnings: [...read.warnings ?? [], ...settleDates(file.name, read.entries, order)] };
  };
  using file = await Deno.open(path);
  const start = new Uint8Array(4);
  await file.read(start);
  let read: BookmarkFile | null;
  if (isZip(start)) {
    const [{ zipMembers }, { readZip }] = await Promise.all([import("../zip/read.ts"), import("./zip.ts")]);
    read = await readZip(name, await zipMembers(file, name), limits.import_mb, readOne);
  } else {
    read = readOne(await unpacked({ name, bytes: await Deno.readFile(path) }, limits.import_mb));
  }
  if (read && read.entries.length >= MOST_ENTRIES) {
    throw new TascaError("too_large", `${name} holds ${MOST_ENTRIES.toLocaleString("en")} entries or more. Split it.`);
  }
  return read;
}

function readText(file: NamedBytes, limits: JsonLimits): BookmarkFile | null {
  const decoded = decodeText(file.bytes, { markup: true });
  if (decoded.slice(0, 4096).split("\0").length > MOST_STRAY_ZEROS + 1) return null;
  const text = decoded.replaceAll("\0", "");
  const start = text.slice(0, 4096);
  const read = STARTS_AS_JSON.test(start)
    ? readJson(file.name, text, limits)
    : STARTS_AS_MARKUP.test(start)
    ? readMarkup(file.name, text, limits.nesting_depth)
    : readCsv(file.name, text) ?? readUrlList(text);
  return read && { ...read, warnings: [...read.warnings ?? [], ...encodingDoubts(file, text)] };
}
