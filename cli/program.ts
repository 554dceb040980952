import { Command, CommanderError } from "commander";
import { TascaError } from "../model/errors.ts";
import { VERSION } from "../model/version.ts";
import { COMMANDS, importCommand } from "./commands.ts";

const WRONG_CALL = 2;

/** Runs the command line and returns its exit code. A command reports a failed input by setting `Deno.exitCode`. */
export async function runProgram(args: string[]): Promise<number> {
  const program = new Command("tasca")
    .description("A local-first pocket for everything you save.")
    .version(VERSION, "--version")
    .option("--data <dir>", "the pocket's folder (or TASCA_DATA)")
    .option("--config <file>", "the configuration file (or TASCA_CONFIG)")
    .option("--user <email>", "whose pocket to use when there are accounts (default: the first)")
    .option("--offline", "send no request; work that needs one waits (or TASCA_OFFLINE=1)")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Add --help to see what is accepted.")
    .exitOverride();
  const called = args.filter((_, index) => !["--data", "--config", "--user"].includes(args[index - 1]))
    .find((word) => !word.startsWith("-") && word !== "help");
  try {
    for (const { name, alias, summary } of COMMANDS) {
      const command = program.command(name).summary(summary).description(
        `${summary[0].toUpperCase()}${summary.slice(1)}.`,
      );
      if (alias) command.alias(alias);
      if (called !== undefined && [name, alias].includes(called)) (await importCommand(name)).define(command);
    }
    await program.parseAsync(args, { from: "user" });
    return Deno.exitCode;
  } catch (error) {
    return exitCodeFor(error);
  }
}

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  // Whoever was reading the output, such as `head`, has had enough.
  if (error instanceof Deno.errors.BrokenPipe) return 0;
  console.error(error instanceof TascaError ? `Error: ${error.message}` : error);
  return error instanceof TascaError && error.code === "invalid_config" ? WRONG_CALL : 1;
}
