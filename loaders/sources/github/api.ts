import { z } from "zod";
import type { Reply } from "../../../clients/http/reply.ts";
import { TascaError } from "../../../model/errors.ts";
import type { LoadContext } from "../../loader.ts";
import { serviceAt } from "../shared/routes.ts";

const PAGE_SIZE = 100;

export const Account = z.object({ login: z.string() }).transform(({ login }) => login);

export function credentials({ config }: LoadContext): Record<string, string> {
  return config.github.token ? { authorization: `Bearer ${config.github.token}` } : {};
}

/** A successful reply of the API. */
export async function askGithub(path: string, context: LoadContext): Promise<Reply> {
  const reply = await serviceAt(context.config.github.base_url, context)
    .request(path, { headers: { accept: "application/vnd.github+json", ...credentials(context) } });
  const spent = reply.headers.get("x-ratelimit-remaining") === "0";
  if ([403, 429].includes(reply.status) && (spent || reply.retryAfterMs !== undefined)) {
    const advice = context.config.github.token ? "" : " Set GITHUB_TOKEN to raise it.";
    const untilReset = Math.max(0, Number(reply.headers.get("x-ratelimit-reset")) * 1000 - Date.now());
    throw new TascaError("rate_limited", `GitHub's request limit is used up.${advice}`, {
      retryAfterMs: reply.retryAfterMs ?? untilReset,
    });
  }
  if (reply.status === 401) {
    throw new TascaError("blocked", "GitHub refused the token. Check GITHUB_TOKEN or github.token.");
  }
  return reply.orThrow();
}

/** A list, page by page, until it ends or passes the number of comments that are kept. */
export async function listFromGithub<Item>(path: string, item: z.ZodType<Item>, context: LoadContext): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; (page - 1) * PAGE_SIZE <= context.config.sources.max_comments; page++) {
    const reply = await askGithub(`${path}?per_page=${PAGE_SIZE}${page > 1 ? `&page=${page}` : ""}`, context);
    items.push(...reply.json(z.array(item)));
    if (!reply.headers.get("link")?.includes('rel="next"')) break;
  }
  return items;
}
