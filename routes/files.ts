import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { Hono } from "hono";
import { TascaError } from "../model/errors.ts";
import type { ItemFile } from "../model/item.ts";
import { isSigned } from "../pocket/pictures/signature.ts";
import { sightOf } from "../pocket/sharing/access.ts";
import { shownFile } from "../pocket/sharing/shown.ts";
import { staticAssets } from "./assets.ts";
import type { AppEnv, Exchange } from "./env.ts";

/** A saved file gets no script, no origin and no network, whatever it holds. */
const SANDBOX = "sandbox; default-src 'none'; img-src data:; media-src 'self' data:; font-src data:; " +
  "style-src 'unsafe-inline' data:; frame-ancestors 'self'";
const BYTE_RANGE = /^bytes=(\d+)-(\d*)$/;

export const files = new Hono<AppEnv>();

files.get(
  "/items/:id/files/:role",
  (c) => sendFile(c, shownFile(sightOf(c.var.pocket, c.req.param("id")), c.req.param("role"))),
);

files.get("/pictures/:signature", async (c) => {
  const [url, signature] = [c.req.query("url") ?? "", c.req.param("signature")];
  if (!isSigned(c.var.pocket, url, signature)) return c.notFound();
  const { remotePicture } = await import("../pocket/pictures/remote.ts");
  try {
    const picture = await remotePicture(c.var.pocket, url, signature) as Uint8Array<ArrayBuffer>;
    return c.body(picture, 200, { "content-type": "image/webp", "cache-control": "private, max-age=31536000" });
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    const placeholder = c.var.pocket.use(staticAssets).files.get("no_picture.svg") as Uint8Array<ArrayBuffer>;
    return c.body(placeholder, 200, { "content-type": "image/svg+xml" });
  }
});

/** Sends a stored file, or the part that a player asks for. Browsers ask again each time, so revoking works at once. */
export async function sendFile(c: Exchange, { hash, mime, name, size }: ItemFile): Promise<Response> {
  const path = c.var.pocket.files.path(hash);
  const headers = {
    "content-type": mime,
    "content-security-policy": SANDBOX,
    "content-disposition": name ? `inline; filename*=UTF-8''${encodeURIComponent(name.toWellFormed())}` : "inline",
    "accept-ranges": "bytes",
    etag: `"${hash}"`,
  };
  if (c.req.header("if-none-match")?.includes(hash)) return c.body(null, 304, headers);
  if (!await Deno.stat(path).catch(() => null)) throw new TascaError("not_found", "The stored file is missing.");
  const [, from, to] = c.req.header("range")?.match(BYTE_RANGE) ?? [];
  const [start, end] = [Number(from ?? 0), Math.min(to ? Number(to) : size, size - 1)];
  if (start > end) return c.body(null, 416, { "content-range": `bytes */${size}` });
  const body = c.req.method === "HEAD" ? "" : Readable.toWeb(createReadStream(path, { start, end })) as ReadableStream;
  const part = { ...headers, "content-length": `${end - start + 1}` };
  return from
    ? c.body(body, 206, { ...part, "content-range": `bytes ${start}-${end}/${size}` })
    : c.body(body, 200, part);
}
