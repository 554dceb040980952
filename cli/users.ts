import { Argument, type Command, Option } from "commander";
import { type Role, ROLES } from "../model/account.ts";
import { accountByEmail, addAccount, changeAccount, invite } from "../pocket/accounts/accounts.ts";
import { issue, revoke } from "../pocket/accounts/credentials.ts";
import { setPassword, startReset } from "../pocket/accounts/sign_in.ts";
import type { Pocket } from "../pocket/context.ts";
import { listApiTokens } from "../store/accounts/credentials.ts";
import { listAccounts } from "../store/accounts/users.ts";
import { askPassword } from "./password_prompt.ts";
import { print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const roleOption = (): Option => new Option("--role <role>", "what the account may do").choices(ROLES).default("user");

function link({ config: { server } }: Pocket, path: string): string {
  return (server.public_url ?? `http://127.0.0.1:${server.port}`) + path;
}

function pocketOf(pocket: Pocket, email?: string): Pocket {
  return email ? pocket.pocket(accountByEmail(pocket, email).id) : pocket;
}

export function define(users: Command): void {
  const run = (work: (pocket: Pocket) => Promise<void> | void): Promise<void> => withPocket(users, work);

  users.command("list", { isDefault: true }).description("list the accounts").option("--json", "one JSON object a line")
    .action(({ json }: { json?: boolean }) =>
      run((pocket) => {
        for (const account of listAccounts(pocket.db)) {
          if (json) printJson(account);
          else {print(
              `${account.role.padEnd(7)}${account.email ?? "(the owner)"}${account.disabled ? "  disabled" : ""}`,
            );}
        }
      })
    );

  users.command("add <email>").description("make an account; the password is asked for, or read from standard input")
    .addOption(roleOption()).option("--name <name>", "what others see")
    .action((email: string, { role, name }: { role: Role; name?: string }) =>
      run(async (pocket) => {
        const account = await addAccount(pocket, { email, name, password: await askPassword() }, () => role);
        tell(`Made the account ${account.email} (${account.role}).`);
      })
    );

  users.command("invite").description("print a link with which one person can make an account").addOption(roleOption())
    .action(({ role }: { role: Role }) =>
      run((pocket) => print(link(pocket, `/register?invitation=${invite(pocket, role)}`)))
    );

  users.command("password [email]").description("set a password (by default the owner's), revoking sessions and tokens")
    .option("--remove", "remove it instead")
    .action((email: string | undefined, { remove }: { remove?: boolean }) =>
      run(async (pocket) => {
        await setPassword(pocketOf(pocket, email), remove ? null : await askPassword());
        tell(remove ? "The password is removed." : "The password is set.");
      })
    );

  users.command("reset <email>").description("sign an account out, and print a link to choose a new password")
    .action((email: string) =>
      run(async (pocket) => print(link(pocket, `/reset?secret=${await startReset(pocketOf(pocket, email))}`)))
    );

  for (const [name, disabled] of [["disable", true], ["enable", false]] as const) {
    users.command(`${name} <email>`).description(
      disabled ? "stop an account from signing in; its pocket is kept" : "let it sign in again",
    )
      .action((email: string) =>
        run((pocket) => void changeAccount(pocket, accountByEmail(pocket, email).id, { disabled }))
      );
  }

  users.command("role <email>").description("change what an account may do").addArgument(
    new Argument("<role>").choices(ROLES),
  )
    .action((email: string, role: Role) =>
      run((pocket) => void changeAccount(pocket, accountByEmail(pocket, email).id, { role }))
    );

  users.command("token [name]").description("print a new API token, or with no name list them").option(
    "--revoke <id>",
    "revoke one",
  )
    .action((name: string | undefined, flags: { revoke?: string }) =>
      run((pocket) => {
        if (flags.revoke) revoke(pocket, flags.revoke);
        else if (name) print(issue(pocket, "token", name).secret);
        else for (const token of listApiTokens(pocket)) print(`${token.id}  ${token.name}`);
      })
    );
}
