import type { Command } from "commander";
import { defineResults } from "./results.ts";

export function define(command: Command): void {
  command.argument("<query...>", `words, '"a phrase"', -word, and filters such as type:recipe or tag:rust`);
  defineResults(command, { wholeJson: false });
}
