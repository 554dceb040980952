import type { FileRole, ItemFile } from "../../model/item.ts";
import { TascaError } from "../../model/errors.ts";
import { findItemFile, setItemFile } from "../../store/item_files.ts";
import type { Pocket } from "../context.ts";

export interface NewFile {
  role: FileRole;
  bytes: Uint8Array;
  mime: string;
  name?: string;
}

/** Puts the bytes on disk. The result is what `setItemFile` records. */
export async function storeFile({ files }: Pocket, { role, bytes, mime, name }: NewFile): Promise<ItemFile> {
  return { role, mime, name: name ?? null, size: bytes.length, hash: await files.put(bytes) };
}

/** Stores a file and gives it to an item, in place of any that had the same role. */
export async function attachFile(pocket: Pocket, itemId: string, file: NewFile): Promise<void> {
  setItemFile(pocket, itemId, await storeFile(pocket, file));
}

export function getItemFile(pocket: Pocket, itemId: string, role: FileRole): ItemFile {
  const file = findItemFile(pocket, itemId, role);
  if (!file) throw new TascaError("not_found", `This item has no ${role} file.`);
  return file;
}
