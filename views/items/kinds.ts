import type { ItemKind } from "../../model/item.ts";
import type { IconName } from "../kit/icon.tsx";
import { message } from "../language.ts";

export const KINDS: Record<ItemKind, { icon: IconName; one: string; many: string }> = {
  link: { icon: "link", one: message("Link"), many: message("Links") },
  image: { icon: "image", one: message("Screenshot"), many: message("Screenshots") },
  pdf: { icon: "file-text", one: message("PDF"), many: message("PDFs") },
  note: { icon: "sticky-note", one: message("Note"), many: message("Notes") },
  snippet: { icon: "code", one: message("Snippet"), many: message("Snippets") },
  anime: { icon: "tv", one: message("Anime"), many: message("Anime") },
  recipe: { icon: "chef-hat", one: message("Recipe"), many: message("Recipes") },
};
