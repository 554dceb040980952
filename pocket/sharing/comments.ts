import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import { type Comment, LONGEST_COMMENT } from "../../model/sharing.ts";
import { type CommentRecord, commentsOn, deleteComment, insertComment } from "../../store/sharing/comments.ts";
import { contributionsBy } from "../../store/sharing/contributions.ts";
import { recipientsOf } from "../../store/sharing/recipients.ts";
import { ownShares } from "../../store/sharing/shares.ts";
import { getAccount } from "../accounts/accounts.ts";
import type { Pocket } from "../context.ts";
import { mayDeleteComment, noSuch, sightOf } from "./access.ts";
import { heldIds } from "./holdings.ts";

/** People who read one item may be strangers, so someone with no name goes by the start of their address alone. */
function signed(pocket: Pocket, comment: CommentRecord): Comment {
  const { id, name, email } = getAccount(pocket, comment.author);
  return { ...comment, author: { id, name: name ?? email?.split("@")[0] ?? null } };
}

export function listComments(pocket: Pocket, itemId: string): Comment[] {
  return commentsOn(pocket.db, sightOf(pocket, itemId).id).map((comment) => signed(pocket, comment));
}

/** Whether the page of the asker's own item should have comments: it has some, or others can see it. */
export function isDiscussed(pocket: Pocket, itemId: string): boolean {
  return commentsOn(pocket.db, itemId).length > 0 || contributionsBy(pocket, "item_id", itemId).length > 0 ||
    ownShares(pocket).some((share) =>
      recipientsOf(pocket.db, share.id).length && heldIds(pocket, share, itemId).length
    );
}

export function addComment(pocket: Pocket, itemId: string, text: string): Comment {
  const item_id = sightOf(pocket, itemId).id;
  const content = text.trim().replaceAll("\r\n", "\n");
  if (!content || content.length > LONGEST_COMMENT) {
    throw new TascaError("invalid_input", `A comment has from 1 to ${LONGEST_COMMENT} characters.`);
  }
  const comment = { id: newId(), item_id, author: pocket.owner, content, created_at: pocket.now().toISOString() };
  insertComment(pocket.db, comment);
  return signed(pocket, comment);
}

/** Returns the comment that has gone. */
export function removeComment(pocket: Pocket, itemId: string, id: string): Comment {
  const sight = sightOf(pocket, itemId);
  const comment = commentsOn(pocket.db, itemId).find((one) => one.id === id);
  if (!comment || !mayDeleteComment(pocket, sight, comment.author)) throw noSuch("comment", id);
  deleteComment(pocket.db, id);
  return signed(pocket, comment);
}
