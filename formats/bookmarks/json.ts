import { TascaError } from "../../model/errors.ts";
import type { Skipped } from "../../model/import_report.ts";
import { cutShort, type JsonLimits, JsonSplitter } from "../json_pieces.ts";
import { type BookmarkFile, MOST_ENTRIES } from "./bookmark.ts";
import { chrome, firefox } from "./programs/browsers.ts";
import { karakeep } from "./programs/karakeep.ts";
import { linkwarden } from "./programs/linkwarden.ts";
import { omnivore } from "./programs/omnivore.ts";
import { pinboard } from "./programs/pinboard.ts";
import { plainList } from "./programs/plain_list.ts";
import { pocketAnnotations, pocketCollection } from "./programs/pocket.ts";
import { tabSessionManager } from "./programs/tab_session_manager.ts";
import { wallabag } from "./programs/wallabag.ts";

/** The first that matches reads the file, so the looser ones come last. */
const PROGRAMS = [
  chrome,
  firefox,
  karakeep,
  linkwarden,
  wallabag,
  omnivore,
  tabSessionManager,
  pinboard,
  pocketAnnotations,
  pocketCollection,
  plainList,
];
const MOST_BROKEN = 10_000;

export function readJson(name: string, text: string, limits: JsonLimits): BookmarkFile | null {
  const splitter = new JsonSplitter(name, limits);
  const sections = new Map<string, unknown>();
  const skipped: Skipped[] = [];
  for (const { section, number, value, fault } of splitter.push(text)) {
    if (number === 1) sections.set(section, []);
    if (fault) skipped.push({ entry: number ? `Entry ${number}` : section, reason: fault });
    else if (number) (sections.get(section) as unknown[]).push(value);
    else sections.set(section, value);
    // The caller refuses a file of this many.
    if (number > MOST_ENTRIES || skipped.length > MOST_BROKEN) break;
  }
  if (splitter.cutShort) skipped.push(cutShort(name));
  const root = sections.get("") ?? Object.fromEntries(sections);
  const program = PROGRAMS.find(({ matches }) => matches(root));
  if (program) return { source: program.source, ...program.read(root, limits.nesting_depth), skipped };
  if (skipped.length === 0) return null;
  const cause = splitter.cutShort ? "is cut short" : "is not valid JSON";
  throw new TascaError("invalid_input", `${name} ${cause}. Export it again.`);
}
