import type { Command } from "commander";

export const COMMANDS: { name: string; alias?: string; summary: string }[] = [
  { name: "serve", summary: "open the dashboard and the API" },
  { name: "digest", alias: "save", summary: "save screenshots, folders, links and files, and find what they hold" },
  { name: "load", summary: "print a link or file as markdown, saving nothing" },
  { name: "search", summary: "find saved items" },
  { name: "list", summary: "list saved items, newest first" },
  { name: "show", summary: "print one item" },
  { name: "import", summary: "bring in bookmarks or another program's export" },
  { name: "import-notion", summary: "bring in an anime list from Notion" },
  { name: "import-anilist", summary: "bring in an AniList member's public list" },
  { name: "export", summary: "write the pocket, or part of it, in another format" },
  { name: "backup", summary: "write the whole pocket to one archive" },
  { name: "restore", summary: "make a pocket from a backup" },
  { name: "models", summary: "install or list the model for searching by meaning" },
  { name: "users", summary: "set a password, or manage accounts and API tokens" },
  { name: "mcp", summary: "serve the pocket to an AI assistant, by MCP on stdio" },
  { name: "doctor", summary: "check the pocket and the optional tools" },
];

/** A command's file is named for it. Its `define` adds the arguments, options and action. */
export function importCommand(name: string): Promise<{ define(command: Command): void }> {
  // Deno reads all that a literal `import("…")` leads to before it starts, which would make `--help` ten times slower.
  return import(new URL(`./${name.replace("-", "_")}.ts`, import.meta.url).href);
}
