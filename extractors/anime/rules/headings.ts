import { right, sameRow } from "../../geometry.ts";
import type { Clue, Scene } from "../clue.ts";
import { isFactLine } from "../facts.ts";
import { LIST_MARK, type Passage, passageOf } from "../passages.ts";
import { tidy } from "../tidy.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, dangles, isEveryday, isJapanese, isRomaji, isSequelMark, looksLikeTitle } from "../wording.ts";
import { cards, isFieldValue } from "./cards.ts";

const MOST_LINES = 5;
const MOST_PLAIN_WORDS = 5;
const LEAST_GRID_CELLS = 3;
/** Lettering on a cover is read with less confidence than type. */
const CLEAN_READING = 0.8;
const DETAIL_PAGE = /^(?:synopsis|trama|overview|add to list|more info|studios?|characters|personaggi|staff)$/i;
const MANGA_SECTION = /^manga(?: list)?$/i;
const ANIME_SECTION = /\banime\b/i;
const ANSWER = /^(?:@\S+ )?(?:(?:it['’]?s|this is|that['’]?s|from|è) )?/i;
const SENTENCE_END = /\p{Ll}[.?]$/u;

/** Words that stand by themselves: a grid's captions, a page's heading, a slide, a one-line comment. */
export function standalone(scene: Scene): Clue[] {
  const { passages, topic, screen } = scene;
  if (topic === "other") return [];
  const blocks = passages.filter((passage, at) =>
    passage.lines.length <= MOST_LINES && !LIST_MARK.test(passage.text) && !isFactLine(passage.text) &&
    !isFieldValue(passages, at)
  );
  const named = blocks.filter(({ text }) => looksLikeTitle(text));
  const evident = new Set(topic === "list_app" ? evidentIn(scene, named) : []);
  const says = (pattern: RegExp): boolean => screen.all.some(({ text }) => pattern.test(text));
  const section = says(MANGA_SECTION) && !says(ANIME_SECTION) && topic === "list_app" ? { type: "MANGA" as const } : {};
  return [
    ...named.map((passage): Clue => {
      const cutOff = runsOff(passage, scene);
      const sure = !cutOff && isAboutAnime(topic) &&
        (evident.has(passage) || isRomaji(passage.text) || tidy(passage.text).hints.year !== undefined);
      return { text: passage.text, passage, sure, hints: { ...section, ...cutOff && { cut_off: true } } };
    }).filter(({ text, sure }) => sure || !isEveryday(text) || text.includes(" ")),
    ...topic === "list_app" ? [] : [...passages.flatMap(unmarkedList), ...blocks.flatMap(plainAnswer)],
  ];
}

/** In a list app without rows of facts: the heading of a title's own page, or else the cells of a grid. */
function evidentIn(scene: Scene, named: Passage[]): Passage[] {
  if (cards(scene).length > 0) return [];
  const clean = named.filter(({ text, lines }) =>
    !isJapanese(text) && !isEveryday(text) && lines.every(({ confidence }) => confidence >= CLEAN_READING)
  );
  if (scene.screen.all.some(({ text }) => DETAIL_PAGE.test(text))) {
    return clean.filter(({ box }) => box.y < scene.screen.height / 2)
      .sort((a, b) => b.lines[0].box.height - a.lines[0].box.height).slice(0, 1);
  }
  return clean.filter((cell) => clean.filter((other) => areNeighbours(cell, other)).length >= LEAST_GRID_CELLS - 1)
    .flatMap((cell) => [cell, ...clean.filter((other) => areNeighbours(cell, other))]);
}

function areNeighbours(a: Passage, b: Passage): boolean {
  const [first, second] = [a.lines[0].box, b.lines[0].box];
  const alike = Math.max(first.height, second.height) < 1.35 * Math.min(first.height, second.height);
  return a !== b && alike && (sameRow(a.box, b.box) || Math.abs(first.x - second.x) < first.height / 2);
}

function runsOff({ lines }: Passage, { screen }: Scene): boolean {
  return !screen.typed && lines.some(({ box }) => right(box) > screen.width - box.height / 4);
}

/** Titles one under another with no marks look like a single wrapped title. */
function unmarkedList({ lines }: Passage): Clue[] {
  if (lines.some(({ text }, at) => isSequelMark(text) || (dangles(text) && at > 0))) return [];
  const titles = lines.filter(({ text }) => looksLikeTitle(text) && !dangles(text));
  if (titles.length < 2 || titles.length < lines.length - 1) return [];
  return titles.map((line) => ({ text: line.text, passage: passageOf([line]), sure: false }));
}

/** A comment that only names the title, often with no capitals: "vinland saga". */
function plainAnswer(passage: Passage): Clue[] {
  const text = passage.text.replace(ANSWER, "");
  const brief = text.split(" ").length <= MOST_PLAIN_WORDS && !SENTENCE_END.test(text);
  return brief && couldBeTitle(text) && !isEveryday(text) ? [{ text, passage, sure: false }] : [];
}
