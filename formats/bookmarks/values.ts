import type { Bookmark } from "./bookmark.ts";

// Programs change a field's type between versions, so each value is taken for what it can be.

export type Fields = Record<string, unknown>;

const YES = /^(1|1\.0|true|yes|y|x|vero|wahr|vrai|sì|si)$/i;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : isFields(value) ? Object.values(value) : [];
}

export function textOf(value: unknown): string | undefined {
  return (typeof value === "string" || typeof value === "number") && String(value).trim() || undefined;
}

export function textsOf(...values: unknown[]): string[] {
  return values.flatMap((value) => textOf(value) ?? []);
}

export function isYes(value: unknown): boolean {
  return value === true || YES.test(textOf(value) ?? "");
}

/** Names given as one string, as a list of strings, or as a list of objects. */
export function namesOf(value: unknown, separator: string | RegExp = ","): string[] {
  const names = textOf(value)?.split(separator) ?? listOf(value);
  return names.flatMap((name) => textOf(isFields(name) ? name.name ?? name.label ?? name.tag : name) ?? []);
}

/** Reads each record of a list. What is not a record becomes an entry with a fault. */
export function entriesOf(list: unknown, read: (fields: Fields) => Bookmark): Bookmark[] {
  return listOf(list).map((record) => isFields(record) ? read(record) : { fault: "It is not a bookmark." });
}

/** Whether `value` is a list in which some record has all of `keys`. */
export function hasRecordWith(value: unknown, ...keys: string[]): boolean {
  return Array.isArray(value) && value.some((record) => isFields(record) && keys.every((key) => key in record));
}

/** The path of each folder in a list whose records point to their parents, by id. */
export function folderPaths(folders: Fields[], deepest: number): Map<unknown, string[]> {
  const byId = new Map(folders.map((folder) => [folder.id, folder]));
  return new Map(folders.map((folder) => {
    // A set that grows as it is walked, which ends a loop of parents.
    const line = new Set([folder]);
    for (const { parentId } of line) {
      if (parentId != null && byId.has(parentId) && line.size < deepest) line.add(byId.get(parentId)!);
    }
    return [folder.id, textsOf(...[...line].reverse().map(({ name }) => name))];
  }));
}
