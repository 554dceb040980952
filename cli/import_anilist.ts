import type { Command } from "commander";
import { readUserList } from "../pocket/anime/import.ts";
import { defineListImport } from "./list_import.ts";

export function define(command: Command): void {
  command.argument("<user>", "an AniList member's name, or the address of their page");
  defineListImport(command, readUserList);
}
