import { z } from "zod";
import { AddressGuard } from "../../clients/http/guard.ts";
import { Reply } from "../../clients/http/reply.ts";
import { TascaError } from "../../model/errors.ts";
import type { Load, LoadContext } from "../loader.ts";
import { wallError } from "../web/page_error.ts";
import { wallAt, wallInText } from "../web/walls.ts";

const SCRAPE_MS = 60_000;
const OPENING_HEADING = /^# +(.{1,300})(?:\n|$)/;

/** A meta tag that a page repeats comes back as a list. */
const tag = z.union([z.string(), z.array(z.string()).transform((all) => all.at(0))]).optional().catch(undefined);
const Scraped = z.object({
  data: z.object({
    markdown: z.string().nullish(),
    metadata: z.object({
      title: tag,
      description: tag,
      language: tag,
      author: tag,
      publishedTime: tag,
      ogImage: tag,
      url: tag,
      statusCode: z.number().default(200),
    }).prefault({}),
  }),
});

export const load: Load = async (url, context) => {
  const { markdown, metadata } = (await scrape(url, context)).data;
  const final = URL.parse(metadata.url ?? "") ?? url;
  if (metadata.statusCode >= 400) new Reply(final, metadata.statusCode, new Headers(), new Uint8Array()).orThrow();
  const content = markdown?.trim() ?? "";
  const wall = wallAt(final) ?? wallInText(content, metadata.title);
  if (wall) throw wallError(url, wall);
  if (!content) throw new TascaError("bad_reply", "Firecrawl found no content on the page.");
  const heading = OPENING_HEADING.exec(content);
  const isTitle = heading && (metadata.title ?? heading[1]).includes(heading[1].trim());
  const published = new Date(metadata.publishedTime ?? NaN);
  return {
    url: final.href,
    title: isTitle ? heading[1].trim() : metadata.title ?? final.host,
    author: metadata.author,
    published: published.toJSON(),
    markdown: isTitle ? content.slice(heading[0].length).trim() : content,
    platform: "web",
    metadata: { description: metadata.description, language: metadata.language, image: metadata.ogImage },
  };
};

async function scrape(url: URL, { http, config }: LoadContext): Promise<z.output<typeof Scraped>> {
  const { api_key, base_url } = config.firecrawl;
  if (!api_key) throw new TascaError("missing_tool", "Firecrawl needs a key. Set FIRECRAWL_API_KEY to use it.");
  await keepPrivate(url, http.connectsItself && !http.offline);
  const reply = await http.allowing(base_url).request(`${base_url}/v2/scrape`, {
    headers: { authorization: `Bearer ${api_key}` },
    // The default proxy escalates against blocks, and the default cache keeps the page and may serve an old one.
    json: {
      url: url.href,
      formats: ["markdown"],
      proxy: "basic",
      maxAge: 0,
      storeInCache: false,
      skipTlsVerification: false,
      timeout: SCRAPE_MS,
    },
    timeoutMs: SCRAPE_MS + 10_000,
  });
  if (reply.status === 401) throw new TascaError("missing_tool", "Firecrawl refused the key. Check FIRECRAWL_API_KEY.");
  if (reply.status === 402) throw new TascaError("missing_tool", "The Firecrawl account is out of credit.");
  return reply.orThrow().json(Scraped);
}

/** A private address, or one with a password in it, is no business of a third party, even when Tasca may load it. */
async function keepPrivate(url: URL, mayLookUp: boolean): Promise<void> {
  const refusal = new TascaError("unsupported", "A private address is never sent to Firecrawl.");
  if (url.username || url.password) throw refusal;
  try {
    const strict = new AddressGuard();
    if (mayLookUp) await strict.resolve(url);
    else strict.check(url);
  } catch (error) {
    if (error instanceof TascaError && error.code === "private_address") throw refusal;
  }
}
