import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT_FOLDER = new URL("..", import.meta.url);

/** A path as the person meant it. `deno task` moves to the project's folder and leaves theirs in `INIT_CWD`. */
export function userPath(path: string): string {
  if (path === "~" || path.startsWith("~/")) return join(homedir(), path.slice(1));
  const inProject = PROJECT_FOLDER.protocol === "file:" && resolve(fileURLToPath(PROJECT_FOLDER)) === Deno.cwd();
  return resolve((inProject && Deno.env.get("INIT_CWD")) || Deno.cwd(), path);
}

/** The pocket's folder: the one given, or `TASCA_DATA`, or the system's usual place for a program's data. */
export function dataFolder(given?: string): string {
  const chosen = given ?? Deno.env.get("TASCA_DATA");
  if (chosen) return userPath(chosen);
  if (Deno.build.os === "darwin") return join(homedir(), "Library", "Application Support", "tasca");
  if (Deno.build.os === "windows") return join(Deno.env.get("LOCALAPPDATA") ?? homedir(), "tasca");
  return join(Deno.env.get("XDG_DATA_HOME") || join(homedir(), ".local", "share"), "tasca");
}

/** Whether no request may leave: as given, or else as `TASCA_OFFLINE` says. */
export function isOffline(given?: boolean): boolean {
  return given ?? /^(1|true|yes)$/i.test(Deno.env.get("TASCA_OFFLINE") ?? "");
}
