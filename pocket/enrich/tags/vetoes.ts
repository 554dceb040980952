import { dismissedTags } from "../../../store/enrich/suggestions.ts";
import type { Pocket } from "../../context.ts";
import { preferencesOf } from "../../preferences.ts";
import { meaningKey } from "./topics.ts";
import { knownTags } from "./vocabulary.ts";

const levelsOf = (name: string): string[] => name.split("/").map(meaningKey);

/** Tells whether a tag is on the blocklist or below one that is, in any spelling. */
export function blocklistOf(pocket: Pocket): (name: string) => boolean {
  const blocked = new Set(preferencesOf(pocket).tag_blocklist.map((name) => levelsOf(name).join("/")));
  return (name) => {
    const levels = levelsOf(name);
    return levels.some((level, depth) => blocked.has(level) || blocked.has(levels.slice(0, depth + 1).join("/")));
  };
}

/** Tells whether a tag is blocked, or was turned down for this item, even under a name that it no longer has. */
export function vetoesFor(pocket: Pocket, itemId: string): (name: string) => boolean {
  const isBlocked = blocklistOf(pocket);
  const keys = dismissedTags(pocket, itemId).map(meaningKey);
  const renamed = [...knownTags(pocket, keys).values()].flatMap(({ name }) => name ? meaningKey(name) : []);
  const dismissed = new Set([...keys, ...renamed]);
  return (name) => dismissed.has(meaningKey(name)) || isBlocked(name);
}
