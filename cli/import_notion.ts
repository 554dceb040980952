import { basename } from "node:path";
import type { Command } from "commander";
import { type ListFile, tooLarge } from "../formats/anime/packed.ts";
import { type Difference, isConflict, type ListReport, type RowOutcome } from "../model/anime_list.ts";
import { TascaError } from "../model/errors.ts";
import { importAnimeList } from "../pocket/anime/import.ts";
import { peek, unreadable } from "../pocket/digest/inputs.ts";
import { userPath } from "../pocket/places.ts";
import { counted, print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const PROGRESS_EVERY = 100;

interface Flags {
  dryRun?: boolean;
  overwrite?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<file>", "a Notion database as CSV, or the zip that Notion exports")
    .option("--dry-run", "list matches, conflicts and unmatched rows, and change nothing")
    .option("--overwrite", "let the list win where it conflicts with the shelf")
    .option("--json", "print the report as one JSON object")
    .action((path: string, { json, ...options }: Flags) =>
      withPocket(command, async (pocket) => {
        const file = await readFile(path, pocket.config.limits.import_mb);
        const report = await importAnimeList(pocket, file, {
          ...options,
          onProgress: pocket.offline ? undefined : showProgress,
        });
        for (const warning of report.warnings) tell(`Warning: ${warning}`);
        if (json) printJson(report);
        else printReport(report, options);
      })
    );
}

async function readFile(path: string, megabytes: number): Promise<ListFile> {
  const refuse = (cause: unknown): never => {
    if (!(cause instanceof Deno.errors.NotFound)) throw unreadable(path, cause);
    throw new TascaError("not_found", `${path} does not exist. Give the CSV or zip file that Notion exported.`);
  };
  const { size } = await peek(userPath(path)).catch(refuse);
  if (size > megabytes * 1e6) throw tooLarge(path, megabytes);
  return { name: basename(path), bytes: await Deno.readFile(userPath(path)).catch(refuse) };
}

function showProgress(checked: number, total: number): void {
  if (checked % PROGRESS_EVERY === 0) tell(`Checked ${checked} of ${total} titles against AniList.`);
}

function printReport({ rows, skipped, imported, updated, duplicates }: ListReport, { dryRun }: Flags): void {
  const inState = (state: RowOutcome["match"]): RowOutcome[] => rows.filter(({ match }) => match === state);
  if (dryRun) printGroup("Matches", inState("matched").map(matchText));
  if (dryRun) printGroup("To be matched when AniList can be asked", inState("waiting").map(matchText));
  printGroup(
    "Conflicts, where the shelf is kept (--overwrite takes the list's)",
    rows.filter(isConflict).map(conflictText),
  );
  printGroup(
    "Doubtful, for the Review page",
    inState("review").map(({ entry, title }) => title ? `${entry}: perhaps ${title}` : entry),
  );
  printGroup("Unmatched, kept under their own names", inState("unmatched").map(({ entry }) => entry));
  printGroup("Skipped", skipped.map(({ entry, reason }) => `${entry}: ${reason}`));
  const counts = `${counted(imported, "title")} added, ${updated} updated, ${duplicates - updated} unchanged.`;
  print(dryRun ? `Dry run, nothing changed. It would end with ${counts}` : counts);
  const waiting = inState("waiting").length;
  if (waiting > 0 && !dryRun) {
    print(`${counted(waiting, "title")} will be matched when \`tasca serve\` can reach AniList.`);
  }
}

function printGroup(heading: string, lines: string[]): void {
  if (lines.length > 0) print(`${heading}: ${lines.length}\n${lines.map((line) => `  ${line}\n`).join("")}`);
}

function matchText({ entry, title, action, changes }: RowOutcome): string {
  const values = changes.map(({ field, list }) => `${field} ${valueText(list)}`);
  return `${entry}${title && title !== entry ? ` → ${title}` : ""} (${[action, ...values].join(", ")})`;
}

function conflictText({ entry, action, conflicts }: RowOutcome): string {
  if (action === "trashed") return `${entry}: you moved it to the trash`;
  const sides = conflicts.map(({ field, shelf, list }) =>
    `${field} is ${valueText(shelf)}, the list says ${valueText(list)}`
  );
  return `${entry}: ${sides.join("; ")}`;
}

function valueText(value: Difference["list"]): string {
  return String(value ?? "none").replaceAll("_", " ");
}
