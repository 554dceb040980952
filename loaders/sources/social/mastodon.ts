import { z } from "zod";
import { TascaError } from "../../../model/errors.ts";
import { type Load, LoadFailure } from "../../loader.ts";
import { mastodonStatusId } from "../addresses.ts";
import { conversationDocument, type Post } from "../shared/conversation.ts";
import { listOf } from "../shared/fields.ts";
import { splitThread } from "../shared/replies.ts";
import { Gaps, required, survivable } from "../shared/routes.ts";
import { Status, statusConversation, statusIn, statusPost } from "./status.ts";

const Context = z.object({ ancestors: listOf(Status), descendants: z.array(Status) });

export const load: Load = async (url, { http, config }) => {
  const id = required(mastodonStatusId(url), "a Mastodon post");
  // Ids are local to a server, so the one in the address is asked even about another server's post.
  const statuses = `${url.origin}/api/v1/statuses`;
  const status = await http.request(`${statuses}/${id}`).then(statusIn).catch((error) => {
    const failure = survivable(error);
    if (failure instanceof LoadFailure || !["not_found", "blocked", "bad_reply"].includes(failure.code)) throw failure;
    throw new TascaError("unsupported", `${url.host} does not answer as a Mastodon server.`);
  });
  const conversation = statusConversation("mastodon", status);
  const gaps = new Gaps();
  const around = await gaps.optional("Replies", http.json(`${statuses}/${conversation.post.id}/context`, Context));
  return conversationDocument({
    ...conversation,
    ...splitThread(withReplies(conversation.post, around?.descendants ?? [])),
    context: around?.ancestors.map(statusPost),
    gaps: gaps.notes,
  }, config);
};

/** Replies come flat, each after its parent. One whose parent is hidden goes under the post itself. */
function withReplies(post: Post, descendants: Status[]): Post {
  const root = { ...post };
  const byId = new Map([[post.id, root]]);
  for (const status of descendants) {
    const reply = { ...statusPost(status), score: status.favourites_count };
    ((byId.get(status.in_reply_to_id) ?? root).replies ??= []).push(reply);
    byId.set(status.id, reply);
  }
  return root;
}
