import { type Command, Option } from "commander";
import { type Hit, type Sort, SORTS } from "../model/search.ts";
import type { Pocket } from "../pocket/context.ts";
import { findItems } from "../pocket/search/find.ts";
import { indexAll } from "../pocket/search/index/update.ts";
import { activeModel } from "../pocket/search/meaning/model.ts";
import { parseQuery, readsIndex } from "../pocket/search/query/parse.ts";
import { staleCount } from "../store/search/stale.ts";
import { countToEmbed } from "../store/search/vectors.ts";
import { counted, print, printJson, tell, wholeNumber } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

interface Options {
  limit?: number;
  sort?: Sort;
  json?: boolean;
}

const PAGE = 1000;
const SHOWN_BY_DEFAULT = 20;
/** A backlog that takes long enough to be worth a word. */
const NOTICEABLE_BACKLOG = 2000;
const WHITESPACE = /\s+/g;
const LOOKS_LIKE_OPTION = /^--[a-z]/;

/** Gives `search` and `list` their options and their action. */
export function defineResults(command: Command, { wholeJson }: { wholeJson: boolean }): void {
  const usual = wholeJson ? `${SHOWN_BY_DEFAULT}, or all with --json` : SHOWN_BY_DEFAULT;
  command
    .option("--limit <count>", `how many items to print (default: ${usual})`, wholeNumber(1))
    .addOption(new Option("--sort <order>", "the order to print them in").choices(SORTS))
    .option("--json", "print one item a line as JSON")
    // `-word` and `-tag:x` are part of the query, and so is `-html`, which would otherwise ask for help.
    .helpOption("--help")
    .allowUnknownOption()
    .action((words: string[], options: Options) => {
      if (words.length === 1 && words[0] === "-h") command.help();
      const unknown = words.find((word) => LOOKS_LIKE_OPTION.test(word));
      if (unknown) command.error(`error: unknown option '${unknown}'`);
      const limit = options.limit ?? (wholeJson && options.json ? Infinity : SHOWN_BY_DEFAULT);
      return withPocket(command, (pocket) => printResults(pocket, words.join(" "), { ...options, limit }));
    });
}

async function printResults(
  pocket: Pocket,
  query: string,
  { limit, sort, json }: Options & { limit: number },
): Promise<void> {
  const backlog = readsIndex(parseQuery(query)) ? staleCount(pocket) : 0;
  if (backlog > NOTICEABLE_BACKLOG) {
    tell(`Indexing ${counted(backlog, "item")} first…`);
    indexAll(pocket);
  }
  let results = await findItems(pocket, { query, sort, limit: Math.min(limit, PAGE) });
  results.notices.forEach((notice) => tell(notice));
  const unread = results.semantic ? countToEmbed(pocket, activeModel(pocket)!.id) : 0;
  if (unread) tell(`The model has yet to read ${counted(unread, "item")}. Run \`tasca models embed\` or the server.`);
  if (results.did_you_mean) tell(`Showing results for: ${results.did_you_mean}`);
  let shown = 0;
  while (true) {
    results.items.forEach((hit) => json ? printJson(hit) : printHit(hit));
    shown += results.items.length;
    if (!results.next_cursor || shown >= limit) break;
    results = await findItems(pocket, {
      query,
      sort,
      limit: Math.min(limit - shown, PAGE),
      cursor: results.next_cursor,
    });
  }
  if (shown < results.total) tell(`${shown} of ${counted(results.total, "item")}. Use --limit to see more.`);
  if (!shown && !json) tell(query ? "Nothing matches." : "The pocket is empty. Save something with `tasca digest`.");
}

function printHit({ id, kind, created_at, title, url, snippet }: Hit): void {
  print(`${id}  ${created_at.slice(0, 10)}  ${kind.padEnd(7)}  ${title.replace(WHITESPACE, " ") || "Untitled"}`);
  if (url) print(`    ${url}`);
  const passage = snippet.map(({ text, match }) => match ? `[${text}]` : text).join("");
  if (passage && snippet.map(({ text }) => text).join("") !== title) print(`    ${passage}`);
}
