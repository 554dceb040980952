import { newId } from "../../model/id.ts";
import { issue } from "../../pocket/accounts/credentials.ts";
import { saveAccount } from "../../store/accounts/users.ts";

export const MULTI = { auth: { mode: "multi" as const } };

/**
 * An account that is already signed in, made without the cost of hashing a password. The name `admin` is the first
 * owner. `bearer` and `cookie` are request headers.
 */
export function person(context, name: string, role = name === "admin" ? "admin" : "user") {
  const id = name === "admin" ? "owner" : newId();
  const email = `${name}@example.org`;
  saveAccount(context.db, { id, email, name, role, disabled: false, created_at: context.now().toISOString() });
  const pocket = context.pocket(id);
  const session = issue(pocket, "cookie").secret;
  return {
    id,
    email,
    pocket,
    session,
    bearer: { authorization: `Bearer ${issue(pocket, "token", "test").secret}` },
    cookie: { cookie: `tasca_session=${session}` },
  };
}
