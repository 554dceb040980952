import { join } from "node:path";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import { imageReader } from "../images/reader.ts";
import { isSigned } from "./signature.ts";

export function pictureCache({ dataDir }: Context): string {
  return join(dataDir, "cache", "pictures");
}

/** A picture from another site as WebP, fetched once and then kept. Only its pixels are passed on, never its file. */
export async function remotePicture(context: Context, url: string, signature: string): Promise<Uint8Array> {
  if (!isSigned(context, url, signature)) throw new TascaError("not_found", "There is no such picture.");
  const path = join(pictureCache(context), signature);
  const kept = await Deno.readFile(path).catch(() => null);
  if (kept) return kept;
  const reply = await context.http.request(url, {
    headers: { accept: "image/*" },
    maxBytes: context.config.limits.image_mb * 1e6,
  });
  const picture = await context.use(imageReader).preview(reply.orThrow().bytes, { name: "The picture" });
  const partial = `${path}.${crypto.randomUUID()}`;
  await Deno.mkdir(pictureCache(context), { recursive: true });
  await Deno.writeFile(partial, picture);
  await Deno.rename(partial, path);
  return picture;
}
