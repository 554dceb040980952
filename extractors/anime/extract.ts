import { TITLE_REASONS, type TitleSighting } from "../../model/anime.ts";
import type { Box } from "../../model/reading.ts";
import type { Screen } from "../screen.ts";
import type { Clue, Rule, Scene } from "./clue.ts";
import { passagesOf } from "./passages.ts";
import { respelt } from "./respell.ts";
import { cards } from "./rules/cards.ts";
import { tagged } from "./rules/hashtags.ts";
import { labelled } from "./rules/labels.ts";
import { catalogued } from "./rules/list_apps.ts";
import { listed } from "./rules/lists.ts";
import { mentioned, romanised, watched } from "./rules/mentions.ts";
import { quoted } from "./rules/quotes.ts";
import { standalone } from "./rules/standalone.ts";
import { tidy } from "./tidy.ts";
import { isAboutAnime, topicOf } from "./topic.ts";
import { couldBeTitle, isCredit, isNumberTitle, looksLikeTitle } from "./wording.ts";

/** The most telling first: a passage belongs to the first rule that is sure of a title in it. */
const RULES: Rule[] = [labelled, quoted, listed, watched, cards, catalogued, standalone, romanised];
/** Two requests' worth. */
const MOST_GUESSES = 20;
const TITLE_CONFIDENCE = 0.6;
const GUESS_CONFIDENCE = 0.3;
/** Where nothing speaks of anime, a shorter word that is also a title is just a word. */
const SHORTEST_LONE_WORD = 8;
const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;

export interface AnimeOptions {
  /** The person has said that this is about anime. */
  forced?: boolean;
}

/** Titles for which the wording or the layout gives real evidence. None is confirmed yet. */
export function extractAnime(screen: Screen, options: AnimeOptions = {}): TitleSighting[] {
  return sight(screen, options).titles;
}

/** Words that may be titles, likeliest first. They are findings only if AniList knows them. */
export function guessAnime(screen: Screen, options: AnimeOptions = {}): TitleSighting[] {
  return sight(screen, options).guesses;
}

function sight(screen: Screen, { forced = false }: AnimeOptions): Record<"titles" | "guesses", TitleSighting[]> {
  const topic = topicOf(screen, forced);
  const scene = { screen, topic, passages: passagesOf(screen, topic).filter(({ text }) => !isCredit(text)) };
  const clues = cluesIn(scene).map((clue) => ({ ...clue, text: respelt(clue.text, clue.passage.lines, screen.all) }));
  const evident = clues.filter(({ sure }) => sure);
  const titles = sightingsOf(evident.length === 0 && forced ? mostProminent(scene, clues) : evident, TITLE_CONFIDENCE);
  // Posts are tagged with famous titles for reach, so tags count only where nothing else names one.
  const weak = [
    ...clues.filter(({ sure }) => !sure),
    ...titles.length === 0 ? tagged(scene) : [],
    ...mentioned(without(evident, scene)),
  ];
  const known = titles.map(({ raw_title }) => keyOf(raw_title));
  const guesses = sightingsOf(weak, GUESS_CONFIDENCE).filter(({ raw_title }) =>
    !known.some((title) => title.includes(keyOf(raw_title))) &&
    (isAboutAnime(topic) || raw_title.includes(" ") || raw_title.length >= SHORTEST_LONE_WORD)
  );
  return { titles, guesses: guesses.slice(0, MOST_GUESSES) };
}

function cluesIn(scene: Scene): Clue[] {
  const claimed = new Set<Clue["passage"]>();
  return RULES.flatMap((rule) => {
    const clues = rule(scene).filter(({ passage }) => !claimed.has(passage));
    for (const { passage, sure } of clues) if (sure) claimed.add(passage);
    return clues;
  }).sort((a, b) => a.passage.box.y - b.passage.box.y);
}

/** The scene with the titles already found struck out, so that no guess is made of their words. */
function without(found: Clue[], scene: Scene): Scene {
  const byPassage = Map.groupBy(found, ({ passage }) => passage);
  const passages = scene.passages.map((passage) => ({
    ...passage,
    text: [...new Set(byPassage.get(passage)?.map(({ text }) => text))]
      .reduce((rest, title) => rest.replaceAll(title, "…"), passage.text),
  }));
  return { ...scene, passages };
}

/** Typed lines are all alike, and each may be a title. On a screen, the largest type is the best bet. */
function mostProminent({ screen }: Scene, clues: Clue[]): Clue[] {
  const whole = clues.filter(({ text, passage }) => passage.text.endsWith(text));
  if (screen.typed) return whole;
  const height = ({ passage }: Clue): number => passage.lines[0].box.height;
  return whole.filter(({ text }) => looksLikeTitle(text)).sort((a, b) => height(b) - height(a)).slice(0, 1);
}

/** One sighting for each title, however often it is seen. */
function sightingsOf(clues: Clue[], confidence: number): TitleSighting[] {
  const sightings = new Map<string, TitleSighting>();
  for (const clue of clues) {
    const { title, hints: written } = tidy(clue.text);
    if (!couldBeTitle(title) && !(clue.sure && isNumberTitle(title))) continue;
    const hints = { ...clue.hints, ...written };
    // A remake listed beside its original differs only by its year.
    const key = keyOf(title) + (written.year ?? "");
    const seen = sightings.get(key);
    const merged = { ...hints, ...seen?.hints };
    sightings.set(key, {
      raw_title: seen?.raw_title ?? title,
      canonical_title: null,
      romaji: null,
      anilist_id: null,
      confidence,
      needs_review: true,
      reason: hints.cut_off ? TITLE_REASONS.cutOff : TITLE_REASONS.unconfirmed,
      boxes: [...new Set([...seen?.boxes ?? [], ...boxesOf(clue, title)])],
      ...Object.keys(merged).length > 0 && { hints: merged },
    });
  }
  return [...sightings.values()];
}

/** The line that holds the title, or all lines of a title that wraps. */
function boxesOf({ passage: { lines } }: Clue, title: string): Box[] {
  const holding = lines.length === 1 ? lines[0] : lines.find(({ text }) => keyOf(text).includes(keyOf(title)));
  return (holding ? [holding] : lines).map(({ box }) => box);
}

function keyOf(text: string): string {
  return text.toLowerCase().replace(NOT_LETTER_OR_DIGIT, "");
}
