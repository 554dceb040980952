import { setSpellingKey, type Spelling, spellingsOf, unkeyedSpellings } from "../../../store/enrich/spellings.ts";
import type { Pocket } from "../../context.ts";
import { leafOf, spellingKey } from "../text/spelling.ts";
import { topicNamed } from "./topics.ts";

/** The person's tag for each of these spelling keys that has one, under any name for the same topic. */
export function knownTags(pocket: Pocket, keys: string[]): Map<string, Spelling> {
  if (keys.length === 0) return new Map();
  keyNewSpellings(pocket);
  const namesakes = (key: string): string[] => topicNamed(key)?.keys ?? [key];
  const spellings = spellingsOf(pocket, [...new Set(keys.flatMap(namesakes))]);
  // The preferred spelling comes first, so it is written last.
  const best = new Map(
    spellings.toReversed().flatMap((spelling) => namesakes(spelling.key).map((key) => [key, spelling])),
  );
  return new Map(keys.filter((key) => best.has(key)).map((key) => [key, best.get(key)!]));
}

function keyNewSpellings(pocket: Pocket): void {
  const names = unkeyedSpellings(pocket);
  if (names.length === 0) return;
  pocket.db.transaction(() => {
    for (const name of names) setSpellingKey(pocket, name, spellingKey(leafOf(name)));
  });
}
