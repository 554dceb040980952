import { type Command, Option } from "commander";
import type { ImportReport } from "../model/import_report.ts";
import { DATE_ORDERS, type DateOrder, type ImportProgress } from "../model/transfer.ts";
import { userPath } from "../pocket/places.ts";
import { importFile } from "../pocket/transfer/import/import_file.ts";
import { importUpload } from "../pocket/transfer/import/uploads.ts";
import { counted, interruption, print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const PROGRESS_EVERY_MS = 3000;

interface Flags {
  dryRun?: boolean;
  dateOrder?: DateOrder;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<file>", "the export of a browser, a read-later app or Tasca; a list of links; or - for standard input")
    .option("--dry-run", "report what would be imported, and change nothing")
    .addOption(new Option("--date-order <order>", "how to read a date such as 01/02/2024").choices(DATE_ORDERS))
    .option("--json", "print the report as one JSON object")
    .action((name: string, { json, ...flags }: Flags) =>
      withPocket(command, async (pocket) => {
        const options = { ...flags, onProgress: progressWatcher() };
        const { warnings = [], ...report } = name === "-"
          ? await importUpload(pocket, { name: "The input", body: Deno.stdin.readable }, options)
          : await importFile(pocket, { name, path: userPath(name) }, options);
        for (const warning of warnings) tell(`Warning: ${warning}`);
        if (Deno.exitCode) tell("Stopped. Import the file again to get the rest.");
        if (json) printJson(report);
        else printReport(report, flags);
      })
    );
}

/** Shows progress now and then. Once saving has begun, Ctrl-C stops it between two entries. */
function progressWatcher(): (progress: ImportProgress) => boolean {
  let shownAt = Date.now();
  let listening: Promise<number> | undefined;
  return ({ done, total }) => {
    listening ??= interruption().then((code) => Deno.exitCode = code);
    if (Date.now() - shownAt > PROGRESS_EVERY_MS) {
      shownAt = Date.now();
      tell(`${done.toLocaleString("en")} of ${counted(total, "entry", "entries")}`);
    }
    return Deno.exitCode === 0;
  };
}

function printReport({ source, imported, duplicates, skipped }: ImportReport, { dryRun }: Flags): void {
  for (const { entry, reason } of skipped) print(`Skipped ${entry}: ${reason}`);
  const counts = [
    `${imported.toLocaleString("en")} imported`,
    counted(duplicates, "duplicate"),
    `${skipped.length} skipped`,
  ];
  print(`${dryRun ? "Dry run, nothing changed. " : ""}${counts.join(", ")} (${source}).`);
  if (imported > 0 && !dryRun) tell("Anything that still needs loading is loaded while `tasca serve` runs.");
}
