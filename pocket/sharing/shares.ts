import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import type { NewShare, Share } from "../../model/sharing.ts";
import { getSummary } from "../../store/items.ts";
import { insertShare, ownShares, setRevoked, type ShareRecord } from "../../store/sharing/shares.ts";
import type { Pocket } from "../context.ts";
import { newSecret } from "../secrets.ts";
import { noSuch, ownShare } from "./access.ts";
import { subjectOf, type Target } from "./holdings.ts";
import { inviteAll, shownRecipients } from "./recipients.ts";

/** The one thing of the asker's that these ids name. */
export function targetOf(pocket: Pocket, { item_id, collection_id, tag_id }: NewShare): Target {
  const target = { item_id: item_id || null, collection_id: collection_id || null, tag_id: tag_id || null };
  if (Object.values(target).filter(Boolean).length !== 1) {
    throw new TascaError("invalid_input", "Give one of item_id, collection_id or tag_id.");
  }
  subjectOf(pocket, target);
  return target;
}

export function createShare(pocket: Pocket, given: NewShare): Share {
  const id = newId();
  return pocket.db.transaction(() => {
    const target = targetOf(pocket, given);
    if (target.item_id && getSummary(pocket, target.item_id).trashed_at) {
      throw new TascaError("conflict", "This item is in the trash. Restore it first.");
    }
    insertShare(pocket, {
      ...target,
      id,
      token: given.public ? newSecret() : null,
      listed: Boolean(given.public) && Boolean(given.listed),
      include_notes: given.include_notes ?? false,
      include_source: given.include_source ?? false,
      expires_at: given.expires_at ? new Date(given.expires_at).toISOString() : null,
      created_at: pocket.now().toISOString(),
    });
    inviteAll(pocket, id, given);
    return getShare(pocket, id);
  });
}

function described(pocket: Pocket, record: ShareRecord): Share {
  const { owner: _, ...share } = record;
  const recipients = shownRecipients(pocket, share.id);
  return { ...share, ...subjectOf(pocket, record), public: share.token !== null, recipients };
}

export function getShare(pocket: Pocket, id: string): Share {
  return described(pocket, ownShare(pocket, id));
}

export function listShares(pocket: Pocket): Share[] {
  return ownShares(pocket).map((share) => described(pocket, share));
}

export function revokeShare(pocket: Pocket, id: string): void {
  if (!setRevoked(pocket, id, true)) throw noSuch("share", id);
}

/** Takes back `revokeShare`: the same link and the same people work again. */
export function restoreShare(pocket: Pocket, id: string): void {
  if (!setRevoked(pocket, id, false)) throw noSuch("share", id);
}
