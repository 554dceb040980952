import type { Person, ShareKind, ShareRole, Subject } from "../../model/sharing.ts";
import type { IconName } from "../kit/icon.tsx";
import { message, t } from "../language.ts";

export const SHARE_ICONS: Record<ShareKind, IconName> = { item: "file-text", collection: "folder", tag: "tag" };
export const ROLE_WORDS: Record<ShareRole, string> = { viewer: message("Can view"), editor: message("Can edit") };

export function nameOf({ name }: Person): string {
  return name ?? t("Someone");
}

export function titleOf({ title }: Pick<Subject, "title">): string {
  return title || t("Untitled");
}

/** The line under a shared collection's or tag's name. */
export function leadOf({ description }: Subject, { name }: Person): string {
  return [name && t("Shared by {name}", { name }), description].filter(Boolean).join(" · ");
}
