import { setItemFile } from "../../store/item_files.ts";
import type { Pocket } from "../context.ts";
import { createItem, type Saved } from "../items/create.ts";
import { storeFile } from "../items/files.ts";
import { enqueue } from "../jobs/queue.ts";
import { acceptedType, ITEM_KIND_OF } from "./file_type.ts";
import type { ReadOptions } from "./options.ts";

export interface IncomingFile {
  name: string;
  bytes: Uint8Array;
}

/** Stores a file and queues its reading. It is known by its content, so a renamed copy is the same item. */
export async function captureFile(
  pocket: Pocket,
  { name, bytes }: IncomingFile,
  options: ReadOptions = {},
): Promise<Saved> {
  const { family, mime } = acceptedType(pocket.config, name, bytes.length, bytes);
  const original = await storeFile(pocket, { role: "original", bytes, mime, name });
  return pocket.db.transaction(() => {
    const saved = createItem(pocket, {
      kind: ITEM_KIND_OF[family],
      identity: `file:${original.hash}`,
      title: name,
      source: family === "image" ? "screenshot" : "file",
      state: "pending",
    }, options.priority);
    if (saved.created) {
      setItemFile(pocket, saved.id, original);
      const kind = family === "image" ? "read" : "load";
      enqueue(pocket, { kind, item: saved.id, payload: options, priority: options.priority });
    }
    return saved;
  });
}
