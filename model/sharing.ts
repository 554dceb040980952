import { z } from "zod";
import type { AnimeMedia } from "./anime.ts";
import type { Recipe } from "./finding.ts";
import type { FileRole, Item, ItemSummary } from "./item.ts";

const SHARE_KINDS = ["item", "collection", "tag"] as const;
export type ShareKind = typeof SHARE_KINDS[number];
export const SHARE_ROLES = ["viewer", "editor"] as const;
export type ShareRole = typeof SHARE_ROLES[number];
export const LONGEST_COMMENT = 5000;

const optionalText = z.string().nullable();
const role = z.enum(SHARE_ROLES);

export const PersonSchema = z.object({ id: z.string(), name: optionalText }).meta({ id: "Person" });
export type Person = z.output<typeof PersonSchema>;

export const SubjectSchema = z.object({
  kind: z.enum(SHARE_KINDS),
  title: z.string(),
  description: optionalText,
  item_id: optionalText,
  collection_id: optionalText,
  tag_id: optionalText,
});
/** The thing that a share is of. */
export type Subject = z.output<typeof SubjectSchema>;

const RecipientSchema = z.object({
  id: z.string(),
  email: optionalText.describe("As you gave it. Null for someone whom you named by id."),
  user_id: optionalText.describe("Null for someone whom you named by address, until they accept."),
  name: optionalText,
  role,
  accepted: z.boolean(),
});
export type Recipient = z.output<typeof RecipientSchema>;

export const ShareSchema = SubjectSchema.extend({
  id: z.string(),
  public: z.boolean(),
  token: optionalText,
  listed: z.boolean(),
  include_notes: z.boolean(),
  include_source: z.boolean(),
  expires_at: optionalText,
  created_at: z.string(),
  recipients: z.array(RecipientSchema),
});
/** A share as its owner sees it. */
export type Share = z.output<typeof ShareSchema>;

export const ReceivedShareSchema = SubjectSchema.extend({
  id: z.string(),
  owner: PersonSchema.extend({ email: optionalText }),
  role,
  accepted: z.boolean(),
  expires_at: optionalText,
  created_at: z.string(),
});
/** A share as someone who was invited sees it. */
export type ReceivedShare = z.output<typeof ReceivedShareSchema>;

const InviteeSchema = z.object({
  email: z.string().trim().toLowerCase().max(320).optional(),
  user_id: z.string().max(100).optional(),
  role: role.optional().describe("The default is viewer. An editor can change what a collection holds."),
});

export const InviteesSchema = InviteeSchema.extend({
  recipients: z.array(z.union([z.string().max(320), InviteeSchema])).max(100).optional()
    .describe("Several people at once. A string is an address or a user id."),
});
export type Invitees = z.output<typeof InviteesSchema>;

export const NewShareSchema = InviteesSchema.extend({
  item_id: z.string().nullish(),
  collection_id: z.string().nullish(),
  tag_id: z.string().nullish(),
  public: z.boolean().optional().describe("Make a link that opens it for anyone."),
  listed: z.boolean().optional().describe(
    "Show a public share on your profile and to your followers. By default it is a link alone.",
  ),
  include_notes: z.boolean().optional().describe("Show the notes attached to its items."),
  include_source: z.boolean().optional().describe("Show the screenshots that its items came from, and stored pages."),
  expires_at: z.union([z.iso.datetime({ offset: true, local: true }), z.iso.date()]).nullish()
    .describe("When it ends, for recipients too."),
});
export type NewShare = z.output<typeof NewShareSchema>;

export const CommentSchema = z.object({
  id: z.string(),
  item_id: z.string(),
  author: PersonSchema,
  content: z.string().describe("Plain text."),
  created_at: z.string(),
}).meta({ id: "Comment" });
export type Comment = z.output<typeof CommentSchema>;

export const FollowSchema = z.object({
  user: PersonSchema,
  tags: z.array(z.string()).describe("Only items with one of these, or one below. Empty for all."),
}).meta({ id: "Follow" });
export type Follow = z.output<typeof FollowSchema>;

/** An item in a list of what is shared. */
export interface SharedSummary extends ItemSummary {
  owner: Person;
  /** Set on a profile: what stands for a token in the item's public address. */
  share_id?: string;
}

/** All that is seen of someone else's item. */
export interface SharedItem extends Item {
  owner: Person;
  files: FileRole[];
  /** The screenshots that it came from, if the share includes them. */
  found_in: ItemSummary[];
  /** The notes attached to it, if the share includes them. */
  notes: Item[];
  anime: AnimeMedia | null;
  recipe: Recipe | null;
}
