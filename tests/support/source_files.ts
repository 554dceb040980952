import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "./cli.ts";

/** The TypeScript files under these top-level folders, with paths from the project's root. */
export function sourceFiles(...folders: string[]) {
  return folders.flatMap((folder) =>
    readdirSync(ROOT + folder, { recursive: true }).map((name) => `${folder}/${name}`.replaceAll("\\", "/"))
      .filter((path) => /\.tsx?$/.test(path)).map((path) => ({ path, text: readFileSync(ROOT + path, "utf8") }))
  );
}
