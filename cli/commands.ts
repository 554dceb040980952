import type { Command } from "commander";

export interface CommandEntry {
  name: string;
  alias?: string;
  summary: string;
  /** `define` adds the command's arguments, options and action. Only the command that is called gets imported. */
  module(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: CommandEntry[] = [
  { name: "serve", summary: "open the dashboard and the API", module: () => import("./serve.ts") },
  {
    name: "digest",
    alias: "save",
    summary: "save screenshots, folders, links and files, and find what they hold",
    module: () => import("./digest.ts"),
  },
  { name: "load", summary: "print a link or file as markdown, saving nothing", module: () => import("./load.ts") },
  { name: "search", summary: "find saved items", module: () => import("./search.ts") },
  { name: "list", summary: "list saved items, newest first", module: () => import("./list.ts") },
  { name: "show", summary: "print one item", module: () => import("./show.ts") },
  {
    name: "models",
    summary: "install or list the model for searching by meaning",
    module: () => import("./models.ts"),
  },
  { name: "import", summary: "bring in bookmarks or another program's export", module: () => import("./import.ts") },
  { name: "import-notion", summary: "bring in an anime list from Notion", module: () => import("./import_notion.ts") },
  {
    name: "export",
    summary: "write the pocket, or part of it, in another format",
    module: () => import("./export.ts"),
  },
  { name: "backup", summary: "write the whole pocket to one archive", module: () => import("./backup.ts") },
  { name: "restore", summary: "make a pocket from a backup", module: () => import("./restore.ts") },
  { name: "users", summary: "set a password, or manage accounts and API tokens", module: () => import("./users.ts") },
  { name: "mcp", summary: "serve the pocket to an AI assistant, by MCP on stdio", module: () => import("./mcp.ts") },
  { name: "doctor", summary: "check the pocket and the optional tools", module: () => import("./doctor.ts") },
];
