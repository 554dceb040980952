import type { Command } from "commander";
import { defineResults } from "./results.ts";

export function define(command: Command): void {
  command.argument("[filters...]", "filters such as type:anime, is:unread or after:7d");
  defineResults(command, { wholeJson: true });
}
