import type { IncomingFile } from "./file.ts";

const FOLDER = new URL("../../samples/", import.meta.url);

/** The example screenshots that come with Tasca. */
export async function sampleFiles(): Promise<IncomingFile[]> {
  const names = (await Array.fromAsync(Deno.readDir(FOLDER))).map(({ name }) => name).filter((name) =>
    name.endsWith(".jpg")
  );
  return await Promise.all(
    names.sort().map(async (name) => ({ name, bytes: await Deno.readFile(new URL(name, FOLDER)) })),
  );
}
