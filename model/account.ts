import { z } from "zod";

/** A guest has no pocket of their own, and sees only what is shared with them. */
export const ROLES = ["admin", "user", "guest"] as const;
export type Role = typeof ROLES[number];

export const SHORTEST_PASSWORD = 8;

export const AccountSchema = z.object({
  id: z.string(),
  email: z.string().nullable().describe("Null for the one owner of a pocket with no accounts."),
  name: z.string().nullable(),
  role: z.enum(ROLES),
  disabled: z.boolean(),
  has_password: z.boolean(),
  created_at: z.string(),
}).meta({ id: "Account" });
export type Account = z.output<typeof AccountSchema>;

/** A `reset` credential is the link with which a person chooses a new password. */
export type CredentialKind = "cookie" | "refresh" | "token" | "reset";

export const ApiTokenSchema = z.object({
  id: z.string(),
  name: z.string().nullable(),
  created_at: z.string(),
  used_at: z.string().nullable().describe("To the nearest hour."),
}).meta({ id: "ApiToken" });
export type ApiToken = z.output<typeof ApiTokenSchema>;

export const SignInSchema = z.object({
  email: z.string().max(320).default("").describe("Not needed when there is one owner."),
  password: z.string().max(1000),
});

export const RegistrationSchema = z.object({
  email: z.string().max(320),
  password: z.string().max(1000),
  name: z.string().trim().max(100).optional(),
  invitation: z.string().optional().describe("Needed unless registration is open, or this is the first account."),
});
export type Registration = z.output<typeof RegistrationSchema>;

export const AccountChangesSchema = z.object({ role: z.enum(ROLES).optional(), disabled: z.boolean().optional() });
export type AccountChanges = z.output<typeof AccountChangesSchema>;
