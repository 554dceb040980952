import type { FileRole } from "../../model/item.ts";
import { visit } from "../visit.ts";

// `link` is the token of the public link that the visitor came by. Without one, they are signed in.

export function publicAddress(token: string): string {
  return `${visit().url.origin}/public/${token}`;
}

export function itemPath(id: string, link?: string): string {
  return link ? `/public/${link}/items/${id}` : `/sharing/items/${id}`;
}

export function filePath(id: string, role: FileRole, link?: string): string {
  return `${link ? `/public/${link}` : ""}/items/${id}/files/${role}`;
}
