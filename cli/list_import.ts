import type { Command } from "commander";
import { type AnimeList, type Difference, isConflict, type ListReport, type RowOutcome } from "../model/anime_list.ts";
import { importList } from "../pocket/anime/import.ts";
import type { Pocket } from "../pocket/context.ts";
import { counted, print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const PROGRESS_EVERY = 100;

interface Flags {
  dryRun?: boolean;
  overwrite?: boolean;
  json?: boolean;
}

/** Gives a command that imports an anime list its options and its action. `read` gets the command's argument. */
export function defineListImport(command: Command, read: (pocket: Pocket, name: string) => Promise<AnimeList>): void {
  command
    .option("--dry-run", "list matches, conflicts and unmatched rows, and change nothing")
    .option("--overwrite", "let the list win where it conflicts with the shelf")
    .option("--json", "print the report as one JSON object")
    .action((name: string, { json, ...options }: Flags) =>
      withPocket(command, async (pocket) => {
        const report = await importList(pocket, await read(pocket, name), {
          ...options,
          onProgress: pocket.offline ? undefined : showProgress,
        });
        for (const warning of report.warnings) tell(`Warning: ${warning}`);
        if (json) printJson(report);
        else printReport(report, options);
      })
    );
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
