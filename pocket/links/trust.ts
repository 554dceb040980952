import type { Http } from "../../clients/http/client.ts";
import type { ItemSummary } from "../../model/item.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Pocket } from "../context.ts";

type Link = Pick<ItemSummary, "id" | "url">;

// This is not kept in the item's metadata, which an imported file can set.
const keyOf = ({ id }: Link): string => `typed_link.${id}`;

/** Records that the owner typed this link, so that its preview, archive and later reloads can reach its host too. */
export function rememberTyped(pocket: Pocket, link: Link): void {
  if (readSetting(pocket, keyOf(link)) !== link.url) writeSetting(pocket, keyOf(link), link.url);
}

/** The client for work on a link. Only one that the single owner typed may reach its own host if that is private. */
export function httpFor(pocket: Pocket, link: Link): Http {
  const typed = pocket.config.auth.mode === "single" && readSetting(pocket, keyOf(link)) === link.url;
  return typed && link.url ? pocket.http.allowing(link.url) : pocket.http;
}
