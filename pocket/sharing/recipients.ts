import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import type { Invitees, ReceivedShare, Recipient, ShareRole } from "../../model/sharing.ts";
import { findAccount, findAccountByEmail } from "../../store/accounts/users.ts";
import {
  deleteRecipient,
  invitationsTo,
  type RecipientRecord,
  recipientsOf,
  saveRecipient,
} from "../../store/sharing/recipients.ts";
import { shareInForce } from "../../store/sharing/shares.ts";
import { emailAddress, getAccount, requireAccounts } from "../accounts/accounts.ts";
import type { Pocket } from "../context.ts";
import { noSuch, ownShare, roleInForce } from "./access.ts";
import { subjectOf } from "./holdings.ts";

const isAddress = (named: string): boolean => named.includes("@");

/** Invites people to a share, or changes the role of those who are in it. Returns how many were named. */
export function inviteAll(pocket: Pocket, shareId: string, { recipients = [], ...one }: Invitees): number {
  return pocket.db.transaction(() => {
    const share = ownShare(pocket, shareId);
    const all = one.email || one.user_id ? [one, ...recipients] : recipients;
    for (const entry of all) {
      const given = typeof entry === "string" ? { [isAddress(entry) ? "email" : "user_id"]: entry } : entry;
      const named = given.email ? emailAddress(given.email) : given.user_id;
      if (!named) throw new TascaError("invalid_input", "Name each recipient by email or user_id.");
      // Only a collection has anything to edit.
      const role = share.collection_id ? (given.role ?? one.role ?? "viewer") as ShareRole : "viewer";
      invite(pocket, share.id, named, role);
    }
    return all.length;
  });
}

/**
 * An address is tied to its account now or never. Addresses are not verified, so an invitation that waited would go
 * to whoever registered that one first.
 */
function invite(pocket: Pocket, share_id: string, named: string, role: ShareRole): void {
  requireAccounts(pocket);
  const account = isAddress(named) ? findAccountByEmail(pocket.db, named) : findAccount(pocket.db, named);
  if (!account && !isAddress(named)) throw noSuch("account", named);
  if (account?.id === pocket.owner) throw new TascaError("invalid_input", "That is you. Name someone else.");
  const user_id = account?.id ?? null;
  const known = recipientsOf(pocket.db, share_id).find((one) =>
    one.named === named || (user_id && one.user_id === user_id)
  );
  saveRecipient(pocket.db, { id: newId(), share_id, named, accepted_at: null, ...known, user_id, role });
}

/** Until someone accepts, the owner learns no more of them than they typed. */
export function shownRecipients(pocket: Pocket, shareId: string): Recipient[] {
  return recipientsOf(pocket.db, shareId).map(({ id, named, user_id, role, accepted_at }) => ({
    id,
    email: isAddress(named) ? named : null,
    user_id: accepted_at || !isAddress(named) ? user_id : null,
    name: accepted_at ? getAccount(pocket, user_id!).name : null,
    role: accepted_at ? roleInForce(pocket.pocket(user_id!), role) : role,
    accepted: accepted_at !== null,
  }));
}

/** An owner removes someone, or a recipient declines or leaves. `who` is a user id, an address or a recipient's id. */
export function removeRecipient(pocket: Pocket, shareId: string, who: string): void {
  const mine = invitationsTo(pocket).filter(({ share_id }) => share_id === shareId);
  const removable = mine.length ? mine : recipientsOf(pocket.db, ownShare(pocket, shareId).id);
  const found = removable.find(({ id, user_id, named }) => [id, user_id, named].includes(who.toLowerCase()));
  if (!found) throw noSuch("recipient", who);
  deleteRecipient(pocket.db, found.id);
}

function received(pocket: Pocket, { share_id, role, accepted_at }: RecipientRecord): ReceivedShare[] {
  const share = shareInForce(pocket, share_id);
  if (!share) return [];
  const { id, name, email } = getAccount(pocket, share.owner);
  const subject = subjectOf(pocket.pocket(id), share);
  return [{
    ...subject,
    description: accepted_at ? subject.description : null,
    id: share.id,
    owner: { id, name, email },
    role: roleInForce(pocket, role),
    accepted: accepted_at !== null,
    expires_at: share.expires_at,
    created_at: share.created_at,
  }];
}

/** What others share with this person, accepted or waiting, newest first. */
export function receivedShares(pocket: Pocket): ReceivedShare[] {
  return invitationsTo(pocket).flatMap((invitation) => received(pocket, invitation));
}

export function countWaiting(pocket: Pocket): number {
  return invitationsTo(pocket).filter(({ accepted_at }) => !accepted_at).length;
}

export function acceptShare(pocket: Pocket, shareId: string): ReceivedShare {
  return pocket.db.transaction(() => {
    const invitation = invitationsTo(pocket).find(({ share_id }) => share_id === shareId);
    if (!invitation) throw noSuch("share", shareId);
    invitation.accepted_at ??= pocket.now().toISOString();
    saveRecipient(pocket.db, invitation);
    return received(pocket, invitation)[0];
  });
}
