import type { Command } from "commander";
import { VERSION } from "../model/version.ts";
import { runChecks } from "../pocket/doctor/check.ts";
import { POCKET_CHECKS } from "../pocket/doctor/pocket_checks.ts";
import { TOOL_CHECKS } from "../pocket/doctor/tool_checks.ts";
import { print, printJson } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

export function define(command: Command): void {
  command
    .option("--no-repair", "only report; by default, what can be rebuilt is")
    .option("--json", "print one JSON object for each check")
    .action(({ repair, json }: { repair: boolean; json?: boolean }) =>
      withPocket(command, async (pocket) => {
        if (!json) print(`Tasca ${VERSION} on Deno ${Deno.version.deno}\n`);
        for await (const check of runChecks(pocket, { ...POCKET_CHECKS, ...TOOL_CHECKS }, repair)) {
          if (json) printJson(check);
          else print(`${check.state.padEnd(10)}${check.name.padEnd(15)}${check.detail}`);
          if (check.state === "problem") Deno.exitCode = 1;
        }
      })
    );
}
