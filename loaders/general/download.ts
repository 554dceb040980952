import type { Reply } from "../../clients/http/reply.ts";
import { TascaError } from "../../model/errors.ts";
import { contentKind } from "../content_kind.ts";
import type { LoadContext } from "../loader.ts";

const ACCEPT = "text/html,application/xhtml+xml,application/pdf;q=0.9,*/*;q=0.8";

/** Thrown at the first bytes of audio or video, which is too big to hold in memory. */
export class MediaFound extends TascaError {
  constructor(url: URL) {
    super("unsupported", `${url.host} sent audio or video.`);
  }
}

/** Asks for an address of unknown kind. The size limit follows what turns out to be there. */
export function download(
  url: URL,
  { http, config }: Pick<LoadContext, "http" | "config">,
  onRedirect?: (next: URL) => void,
): Promise<Reply> {
  const { page_mb, pdf_mb, image_mb } = config.limits;
  return http.request(url, {
    headers: { accept: ACCEPT },
    onRedirect,
    maxBytes(headers, start): number {
      const kind = contentKind(start, headers.get("content-type"));
      if (kind === "media") throw new MediaFound(url);
      return (kind === "pdf" ? pdf_mb : kind === "image" ? image_mb : page_mb) * 1e6;
    },
  });
}
