import { leafOf, spellingKey } from "../text/spelling.ts";
import { COMPUTING_TOPICS } from "../words/computing_topics.ts";
import { LIFE_TOPICS } from "../words/life_topics.ts";
import { WORLD_TOPICS } from "../words/world_topics.ts";

export interface Topic {
  name: string;
  italian: string;
  /** The spelling keys of all its names. */
  keys: string[];
  signs: string[];
  cues: string[];
}

const SHORTEST_OPENING = 5;

const keysIn = (words: string[]): string[] => [...new Set(words.filter(Boolean).map(spellingKey))];

export const TOPICS: Topic[] = [...COMPUTING_TOPICS, ...WORLD_TOPICS, ...LIFE_TOPICS].map((words) => {
  const [english, italian] = words.slice(0, 2).map((names) => names.split(", "));
  const [signs, cues] = words.slice(2).map((list) => keysIn(list.split(/\s+/)));
  return { name: english[0], italian: italian[0] || english[0], keys: keysIn([...english, ...italian]), signs, cues };
});

const BY_KEY = new Map(TOPICS.flatMap((topic) => topic.keys.map((key) => [key, topic])));

/** The topic that has a name with this spelling key. */
export function topicNamed(key: string): Topic | undefined {
  return BY_KEY.get(key);
}

/** The topic whose name a longer key starts with. Short names start too many other words. */
export function topicOpening(key: string): Topic | undefined {
  return TOPICS.find(({ keys }) => keys.some((name) => name.length >= SHORTEST_OPENING && key.startsWith(name)));
}

/** What a tag's spellings, abbreviations and translations share: `JS`, `code/javascript` and `JavaScript`. */
export function meaningKey(name: string): string {
  const key = spellingKey(leafOf(name));
  return topicNamed(key)?.keys[0] ?? key;
}
