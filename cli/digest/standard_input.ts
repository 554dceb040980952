import { decodeText } from "../../clients/text.ts";
import { TascaError } from "../../model/errors.ts";
import type { IncomingFile } from "../../pocket/capture/file.ts";
import { fileType } from "../../pocket/capture/file_type.ts";

const ADDRESS_LINE = /^https?:\/\/\S+$/i;

/** What `-` stands for: the addresses that are piped in, one a line, or else one file. */
export async function readStandardInput(maxBytes: number): Promise<(string | IncomingFile)[]> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of Deno.stdin.readable) {
    size += chunk.length;
    if (size > maxBytes) throw new TascaError("too_large", `Standard input is over the limit of ${maxBytes / 1e6} MB.`);
    chunks.push(chunk);
  }
  const bytes = await new Blob(chunks).bytes();
  const lines = fileType(bytes, "-")?.family === "text"
    ? decodeText(bytes).split("\n").map((line) => line.trim()).filter(Boolean)
    : [];
  return lines.length > 0 && lines.every((line) => ADDRESS_LINE.test(line)) ? lines : [{ name: "-", bytes }];
}
