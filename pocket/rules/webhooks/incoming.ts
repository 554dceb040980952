import { TascaError } from "../../../model/errors.ts";
import { newId } from "../../../model/id.ts";
import type { IncomingWebhook, Posting } from "../../../model/rule.ts";
import { deleteIncoming, insertIncoming, useIncoming } from "../../../store/rules/webhooks.ts";
import { getAccount } from "../../accounts/accounts.ts";
import { captureFile, type IncomingFile } from "../../capture/file.ts";
import { captureLink } from "../../capture/link.ts";
import type { Context, Pocket } from "../../context.ts";
import type { Saved } from "../../items/create.ts";
import { createNote } from "../../notes/create.ts";
import { editItem } from "../../organise/edit.ts";
import { tagItem, tagList, tagName } from "../../organise/tagging.ts";
import { newSecret, secretHash } from "../../secrets.ts";

const LONE_ADDRESS = /^https?:\/\/\S+$/i;

/** Its token is given out this once. */
export function createIncoming(pocket: Pocket, name: string): IncomingWebhook & { token: string } {
  const [hook, token] = [{ id: newId(), name, used_at: null, created_at: pocket.now().toISOString() }, newSecret()];
  insertIncoming(pocket, hook, secretHash(token));
  return { ...hook, token };
}

export function revokeIncoming(pocket: Pocket, id: string): void {
  if (!deleteIncoming(pocket, id)) throw new TascaError("not_found", `There is no webhook with the id "${id}".`);
}

/** The pocket that a token saves into. */
export function pocketOfToken(context: Context, token: string): Pocket {
  const owner = useIncoming(context.db, secretHash(token), context.now());
  if (!owner || getAccount(context, owner).disabled) {
    throw new TascaError("unauthorized", "This webhook's token is not valid. It may have been revoked.");
  }
  return context.pocket(owner);
}

/** Saves what another program sent. Its link was not typed by the owner, so it cannot reach a private address. */
export async function receive(pocket: Pocket, posting: Posting, file?: IncomingFile): Promise<Saved> {
  const { title, tags: given = [] } = posting;
  const tags = (typeof given === "string" ? tagList(given) : given).map(tagName);
  const lone = !posting.url && LONE_ADDRESS.test(posting.content?.trim() ?? "");
  const [url, content] = lone ? [posting.content] : [posting.url, posting.content?.trim() && posting.content];
  if (!url && !file && !content && !title) throw new TascaError("invalid_input", "Send a url, some content or a file.");
  const stored = file && await captureFile(pocket, file);
  return pocket.db.transaction(() => {
    const saved = stored ?? (url ? captureLink(pocket, url) : null);
    if (!saved) return { id: createNote(pocket, { title, content, tags }).id, created: true };
    if (saved.created && title) editItem(pocket, saved.id, { title });
    if (content) createNote(pocket, { content, parent_id: saved.id });
    tagItem(pocket, saved.id, tags);
    return saved;
  });
}
