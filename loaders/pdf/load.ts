import { TascaError } from "../../model/errors.ts";
import { contentKind } from "../content_kind.ts";
import { download } from "../general/download.ts";
import { type Load, LoadFailure } from "../loader.ts";

export const load: Load = async (url, context) => {
  const reply = await download(url, context).then((whole) => whole.orThrow()).catch((error) => {
    // A general loader would only make the same request again. A refusal is the exception: it tells walls apart.
    if (!(error instanceof TascaError) || error.code === "blocked" || error.code === "unsupported") throw error;
    throw new LoadFailure(error.code, error.message, { definite: true, retryAfterMs: error.retryAfterMs });
  });
  if (contentKind(reply.bytes, reply.headers.get("content-type")) !== "pdf") {
    throw new TascaError("unsupported", `What ${url.host} sent is not a PDF.`);
  }
  return { url: reply.url.href, ...await context.readPdf(reply.bytes, reply.url) };
};
