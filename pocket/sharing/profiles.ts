import { TascaError } from "../../model/errors.ts";
import type { Follow, Person, SharedSummary, Subject } from "../../model/sharing.ts";
import { findAccount } from "../../store/accounts/users.ts";
import { deleteFollow, listFollows, saveFollow } from "../../store/sharing/follows.ts";
import { newestFirst } from "../../store/sharing/members.ts";
import { listedShares } from "../../store/sharing/shares.ts";
import { maySignIn } from "../accounts/credentials.ts";
import type { Context, Pocket } from "../context.ts";
import { tagName } from "../organise/tagging.ts";
import { type Grant, noSuch, publicGrant, type Sight, sightWithin } from "./access.ts";
import { heldIds, subjectOf } from "./holdings.ts";
import { personOf, shownSummary } from "./shown.ts";

/** An item on a profile, with the share that puts it there. */
export interface Published {
  sight: Sight;
  share_id: string;
  at: string;
}

export interface Profile {
  user: Person;
  /** The collections and tags on it. */
  shares: (Subject & { id: string })[];
}

function listedGrants(context: Context, userId: string): Grant[] {
  const account = findAccount(context.db, userId);
  if (!account) throw noSuch("account", userId);
  return maySignIn(context, account) ? listedShares(context, userId).map(({ id }) => publicGrant(context, id)) : [];
}

/** Someone who lists nothing shows nothing, not even their name. */
export function profileOf(context: Context, userId: string): Profile {
  const grants = listedGrants(context, userId);
  return {
    user: grants.length ? personOf(context, userId) : { id: userId, name: null },
    shares: grants.filter(({ share }) => !share.item_id)
      .map(({ share }) => ({ ...subjectOf(context.pocket(userId), share), id: share.id })),
  };
}

/** The items on a profile, newest first. With `tags`, only those that have one of them. */
export function publishedBy(context: Context, userId: string, tags: string[] = []): Published[] {
  const grants = new Map(
    listedGrants(context, userId).flatMap((grant) =>
      heldIds(context.pocket(userId), grant.share).map((id) => [id, grant] as const)
    ),
  );
  return newestFirst(context, [...grants.keys()], tags).map(({ id, at }) => {
    const grant = grants.get(id)!;
    return { sight: sightWithin(context, grant, id), share_id: grant.share.id, at };
  });
}

export function shownPublished({ sight, share_id }: Published): SharedSummary {
  return { ...shownSummary(sight), share_id };
}

/** Follows someone, or changes which of their tags are followed. */
export function follow(pocket: Pocket, userId: string, names: string[]): Follow {
  if (userId === pocket.owner) throw new TascaError("invalid_input", "That is you. Name someone else.");
  const { user } = profileOf(pocket, userId);
  const tags = [...new Set(names.map(tagName))];
  saveFollow(pocket, userId, tags);
  return { user, tags };
}

export function unfollow(pocket: Pocket, userId: string): void {
  if (!deleteFollow(pocket, userId)) throw new TascaError("not_found", "You do not follow this person.");
}

export function following(pocket: Pocket): Follow[] {
  return listFollows(pocket).map(({ user_id, tags }) => ({ user: profileOf(pocket, user_id).user, tags }));
}

/** The public items of all whom this person follows, newest first. */
export function followedItems(pocket: Pocket): Published[] {
  return listFollows(pocket).flatMap(({ user_id, tags }) => publishedBy(pocket, user_id, tags))
    .sort((a, b) => b.at.localeCompare(a.at));
}
