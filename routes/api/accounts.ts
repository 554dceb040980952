import { z } from "zod";
import {
  AccountChangesSchema,
  AccountSchema,
  ApiTokenSchema,
  RegistrationSchema,
  ROLES,
  SignInSchema,
} from "../../model/account.ts";
import { changeAccount, getAccount, invite, register } from "../../pocket/accounts/accounts.ts";
import { refreshApiSession, startApiSession } from "../../pocket/accounts/api_sessions.ts";
import { limited } from "../../pocket/accounts/attempts.ts";
import { issue, revoke } from "../../pocket/accounts/credentials.ts";
import { changePassword, signIn, startReset } from "../../pocket/accounts/sign_in.ts";
import { listApiTokens } from "../../store/accounts/credentials.ts";
import { listAccounts } from "../../store/accounts/users.ts";
import { visit } from "../../views/visit.ts";
import { asker } from "../guards/identify.ts";
import { isLocal, visitorAddress } from "../guards/visitor.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";

const Tokens = z.object({
  access_token: z.string().describe("A JWT that lasts 15 minutes."),
  refresh_token: z.string().describe("Works once."),
  token_type: z.literal("bearer"),
  expires_in: z.number(),
}).meta({ id: "Tokens" });
const SecretLink = z.object({ secret: z.string(), url: z.string() });

export const accounts = new ApiArea("Accounts");

accounts.add({
  route: "POST /auth/register",
  summary: "Make an account and sign in. The first is the admin, and takes over the existing pocket",
  body: RegistrationSchema,
  reply: AccountSchema.extend(Tokens.shape),
  status: 201,
}, async ({ c, pocket, body }) => {
  const account = await limited(
    pocket,
    visitorAddress(c, pocket.config),
    `new ${body.email}`,
    () => register(pocket, body, { local: isLocal(c) }),
  );
  return { ...account, ...await startApiSession(pocket.pocket(account.id)) };
});

accounts.add(
  { route: "POST /auth/login", summary: "Sign in", body: SignInSchema, reply: Tokens },
  async ({ c, pocket, body }) => {
    const { id } = await signIn(pocket, body, visitorAddress(c, pocket.config));
    return await startApiSession(pocket.pocket(id));
  },
);

accounts.add(
  {
    route: "POST /auth/refresh",
    summary: "Swap a refresh token for a new pair",
    body: Tokens.pick({ refresh_token: true }),
    reply: Tokens,
  },
  ({ pocket, body }) => refreshApiSession(pocket, body.refresh_token),
);

accounts.add(
  { route: "POST /auth/logout", summary: "Revoke the session or token that is used for this call" },
  ({ c, pocket }) => {
    const { credential } = asker(c);
    if (credential) revoke(pocket, credential);
  },
);

accounts.add(
  { route: "GET /auth/me", summary: "Get your own account", reply: AccountSchema },
  ({ c }) => asker(c).account,
);

accounts.add({
  route: "POST /auth/password",
  summary: "Change your password, which revokes all your sessions and tokens",
  body: z.object({ current: z.string().default(""), password: SignInSchema.shape.password }),
}, ({ c, pocket, body }) => changePassword(pocket, body, visitorAddress(c, pocket.config)));

accounts.add(
  { route: "GET /tokens", summary: "List your API tokens", query: Paging, reply: listOf(ApiTokenSchema) },
  ({ pocket, query }) => pageOf(listApiTokens(pocket), query),
);

accounts.add({
  route: "POST /tokens",
  summary: "Make an API token. It is shown this once",
  body: z.object({ name: z.string().trim().min(1).max(100) }),
  reply: z.object({ id: z.string(), name: z.string(), token: z.string() }),
  status: 201,
}, ({ pocket, body: { name } }) => {
  const { id, secret } = issue(pocket, "token", name);
  return { id, name, token: secret };
});

accounts.add(
  { route: "DELETE /tokens/:id", summary: "Revoke an API token" },
  ({ pocket, params }) => revoke(pocket, params.id),
);

accounts.add(
  { route: "GET /accounts", summary: "List the accounts (admins only)", query: Paging, reply: listOf(AccountSchema) },
  ({ pocket, query }) => pageOf(listAccounts(pocket.db), query),
);

accounts.add(
  {
    route: "PATCH /accounts/:id",
    summary: "Change an account's role, or disable it (admins only)",
    body: AccountChangesSchema,
    reply: AccountSchema,
  },
  ({ pocket, params, body }) => changeAccount(pocket, params.id, body),
);

accounts.add(
  {
    route: "POST /accounts/:id/reset",
    summary: "Sign an account out, and get a link to choose a new password (admins only)",
    reply: SecretLink,
  },
  async ({ pocket, params }) => {
    const secret = await startReset(pocket.pocket(getAccount(pocket, params.id).id));
    return { secret, url: `${visit().url.origin}/reset?secret=${secret}` };
  },
);

accounts.add({
  route: "POST /invitations",
  summary: "Make an invitation, which works once within a week (admins only)",
  body: z.object({ role: z.enum(ROLES).default("user") }),
  reply: SecretLink,
  status: 201,
}, ({ pocket, body }) => {
  const secret = invite(pocket, body.role);
  return { secret, url: `${visit().url.origin}/register?invitation=${secret}` };
});
