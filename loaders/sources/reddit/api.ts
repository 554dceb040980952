import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import type { LoadContext } from "../../loader.ts";
import type { RedditAddress } from "../addresses.ts";
import type { Conversation } from "../shared/conversation.ts";
import { Gaps, type Service, serviceAt } from "../shared/routes.ts";
import { Comments, Submission, submissionConversation, Thread } from "./listing.ts";

const BUSY = 422;
const BUSY_PAUSE_MS = 1000;
/** A linked comment can be anywhere in the tree, so all of it is asked for. */
const WHOLE_TREE = 9999;

export async function fromApp({ id, comment }: RedditAddress, context: LoadContext): Promise<Conversation> {
  const { base_url, oauth_url, client_id, client_secret = "" } = context.config.reddit;
  const { access_token } = await serviceAt(base_url, context).json(
    "/api/v1/access_token",
    z.object({ access_token: z.string() }),
    {
      headers: {
        authorization: `Basic ${btoa(`${client_id}:${client_secret}`)}`,
        "content-type": "application/x-www-form-urlencoded",
      },
      body: "grant_type=client_credentials",
    },
  );
  const focus = comment ? `&comment=${comment}&context=8` : "";
  return serviceAt(oauth_url, context).json(`/comments/${id}?raw_json=1&sort=confidence${focus}`, Thread, {
    headers: { authorization: `Bearer ${access_token}` },
  });
}

export function fromPublicListing(site: Service, path: string): Promise<Conversation> {
  return site.json(`${path}.json?raw_json=1`, Thread);
}

export async function fromArchive({ id, comment }: RedditAddress, context: LoadContext): Promise<Conversation> {
  const [submission] = await askArchive(`/api/posts/ids?ids=${id}`, z.array(Submission), context);
  if (!submission) throw new TascaError("not_found", "The archive does not have this post yet.");
  const gaps = new Gaps();
  const limit = comment ? WHOLE_TREE : context.config.sources.max_comments;
  const tree = await gaps.optional(
    "Comments",
    askArchive(`/api/comments/tree?link_id=t3_${id}&limit=${limit}`, Comments, context),
  );
  return submissionConversation(submission, tree ?? [], gaps.notes);
}

async function askArchive<Data>(path: string, schema: z.ZodType<Data>, context: LoadContext): Promise<Data> {
  const archive = serviceAt(context.config.reddit.archive_url, context);
  let reply = await archive.request(path);
  if (reply.status === BUSY) {
    await sleep(BUSY_PAUSE_MS);
    reply = await archive.request(path);
  }
  const resetSeconds = Number(reply.headers.get("x-ratelimit-reset"));
  if (reply.status === 429 && resetSeconds) {
    throw new TascaError("rate_limited", "The archive asks for fewer requests.", { retryAfterMs: resetSeconds * 1000 });
  }
  return reply.orThrow().json(z.object({ data: schema })).data;
}
