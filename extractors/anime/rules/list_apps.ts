import type { TitleHints } from "../../../model/anime.ts";
import { right, sameRow } from "../../geometry.ts";
import type { Clue, Scene } from "../clue.ts";
import { hintsIn, isListAppFacts } from "../facts.ts";
import type { Passage } from "../passages.ts";
import { isEveryday, isJapanese, isRomaji } from "../wording.ts";
import { cards } from "./cards.ts";
import { namedBlocks } from "./standalone.ts";

const LEAST_GRID_CELLS = 3;
/** Lettering on a cover is read with less confidence than type. */
const CLEAN_READING = 0.8;
const DETAIL_SECTION = /^(?:synopsis|trama|overview|add to list|more info|studios?|characters|personaggi|staff)$/i;
const PEOPLE_SECTION = /^(?:characters|personaggi|staff|cast|voice actors)$/i;
const MANGA_SECTION = /^manga(?: list)?$/i;
const ANIME_SECTION = /\banime\b/i;

/** Titles in a list app that have no facts beside them: the heading of a title's own page, or a grid's captions. */
export function catalogued(scene: Scene): Clue[] {
  if (scene.topic !== "list_app") return [];
  const says = (pattern: RegExp): boolean => scene.screen.all.some(({ text }) => pattern.test(text));
  const named = namedBlocks(scene);
  const clean = cards(scene).length > 0 ? [] : named.filter(isCleanlyRead);
  const heading = headingAmong(clean, scene);
  const evident = new Set(says(DETAIL_SECTION) ? heading : gridCells(clean));
  const section: TitleHints = says(MANGA_SECTION) && !says(ANIME_SECTION) ? { type: "MANGA" } : {};
  const pageFacts = hintsIn(scene.screen.all.map(({ text }) => text).filter(isListAppFacts));
  const showsPeople = says(PEOPLE_SECTION);
  return named.flatMap((passage): Clue[] => {
    const { text } = passage;
    const cutOff = runsOff(passage, scene);
    const sure = !cutOff && (evident.has(passage) || isRomaji(text));
    // Many a character's first name is also a title.
    if (!sure && !text.includes(" ") && (showsPeople || isEveryday(text))) return [];
    const hints = { ...heading.includes(passage) ? pageFacts : section, ...cutOff && { cut_off: true } };
    return [{ text, passage, sure, hints }];
  });
}

function isCleanlyRead({ text, lines }: Passage): boolean {
  return !isJapanese(text) && !isEveryday(text) && lines.every(({ confidence }) => confidence >= CLEAN_READING);
}

/** The largest type above the first section of a title's own page. */
function headingAmong(blocks: Passage[], { screen }: Scene): Passage[] {
  const sections = screen.all.filter(({ text }) => DETAIL_SECTION.test(text));
  return blocks.filter(({ box }) => sections.length > 0 && sections.every((section) => box.y < section.box.y))
    .sort((a, b) => b.lines[0].box.height - a.lines[0].box.height).slice(0, 1);
}

function gridCells(blocks: Passage[]): Passage[] {
  return blocks.map((cell) => [cell, ...blocks.filter((other) => areNeighbours(cell, other))])
    .filter((cells) => cells.length >= LEAST_GRID_CELLS).flat();
}

function areNeighbours(a: Passage, b: Passage): boolean {
  const [first, second] = [a.lines[0].box, b.lines[0].box];
  const alike = Math.max(first.height, second.height) < 1.35 * Math.min(first.height, second.height);
  return a !== b && alike && (sameRow(a.box, b.box) || Math.abs(first.x - second.x) < first.height / 2);
}

function runsOff({ lines }: Passage, { screen }: Scene): boolean {
  return lines.some(({ box }) => right(box) > screen.width - box.height / 4);
}
