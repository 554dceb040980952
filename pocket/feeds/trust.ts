import type { Http } from "../../clients/http/client.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Pocket } from "../context.ts";

// This is not a column of the feed or webhook, which an imported file can set.
const keyOf = (id: string): string => `typed_link.${id}`;

/** Records the host that the single owner typed for a feed or a webhook. */
export function trustTyped(pocket: Pocket, id: string, typed: URL): void {
  if (pocket.config.auth.mode === "single") writeSetting(pocket, keyOf(id), typed.origin);
}

/** The client for a feed or a webhook. It may reach the host that was typed for it, even a private one. */
export function httpForTyped(pocket: Pocket, id: string): Http {
  const origin = pocket.config.auth.mode === "single" && readSetting<string>(pocket, keyOf(id));
  return origin ? pocket.http.allowing(origin) : pocket.http;
}
