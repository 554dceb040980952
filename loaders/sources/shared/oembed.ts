import { z } from "zod";
import { words } from "./fields.ts";
import type { Service } from "./routes.ts";

const Card = z.object({ title: z.string().min(1), author_name: words, thumbnail_url: words });

/** The title, author and picture that a site gives for embedding. It is the last resort, as it holds no content. */
export function oEmbed(site: Service, address: string): Promise<z.output<typeof Card>> {
  return site.json(`/oembed?url=${encodeURIComponent(address)}&format=json`, Card);
}
