import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { Download } from "../../../pocket/transfer/export/export.ts";
import type { Upload } from "../../../pocket/transfer/import/uploads.ts";
import type { Exchange } from "../../env.ts";

/** A form's field for one file. */
export const UploadedFile = z.file({ error: "Choose a file." });

export function uploadOf(file: File): Upload {
  if (!file.name && file.size === 0) throw new TascaError("invalid_input", "Choose a file.");
  return { name: file.name.slice(0, 200) || "The file", body: file.stream() };
}

/** Streams a file to be saved. Its first piece is awaited, so that an early fault is an error and not an empty file. */
export async function sendDownload(c: Exchange, { name, mime, body }: Download): Promise<Response> {
  const headers = {
    "content-type": mime,
    "content-disposition": `attachment; filename="${name}"`,
    "content-security-policy": "sandbox; default-src 'none'",
    "cache-control": "no-store",
  };
  if (c.req.method === "HEAD") return c.body(null, 200, headers);
  const pieces = body[Symbol.asyncIterator]();
  let ahead: IteratorResult<Uint8Array> | undefined = await pieces.next();
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller): Promise<void> {
      const next = ahead ?? await pieces.next();
      ahead = undefined;
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void await pieces.return?.(),
  });
  return c.body(stream, 200, headers);
}
