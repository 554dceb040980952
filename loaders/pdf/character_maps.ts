import { fileURLToPath } from "node:url";
// Only the package's data is used. The import is what makes Deno install and embed it.
import "pdfjs-dist/package.json" with { type: "json" };

/** Adobe's character maps. Without them, much Chinese, Japanese and Korean text comes out as nothing at all. */
export const CHARACTER_MAPS: string = fileURLToPath(
  new URL("./cmaps", import.meta.resolve("pdfjs-dist/package.json")),
) + "/";
