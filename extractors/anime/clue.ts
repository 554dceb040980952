import type { TitleHints } from "../../model/anime.ts";
import type { Screen } from "../screen.ts";
import type { Passage } from "./passages.ts";
import type { Topic } from "./topic.ts";

/** What every rule looks at. */
export interface Scene {
  screen: Screen;
  topic: Topic;
  passages: Passage[];
}

/** Words that a rule takes for a title. */
export interface Clue {
  text: string;
  passage: Passage;
  /** True when the words are worth a person's review even if AniList does not know them. */
  sure: boolean;
  hints?: TitleHints;
}

export type Rule = (scene: Scene) => Clue[];
