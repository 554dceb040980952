import type { Command } from "commander";
import { isProtected } from "../pocket/accounts/accounts.ts";
import { setPassword } from "../pocket/accounts/sign_in.ts";
import { startServer } from "../routes/server.ts";
import { interruption, print, tell, wholeNumber } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

export function define(command: Command): void {
  command
    .option("--host <host>", "the address to listen on (default: 127.0.0.1)")
    .option("--port <port>", "the port to listen on (default: 4040)", wholeNumber(0, 65535))
    .action((flags: { host?: string; port?: number }) =>
      withPocket(command, async (pocket) => {
        const stopped = interruption();
        const { password } = pocket.config.auth;
        if (password && !isProtected(pocket)) await setPassword(pocket.pocket(), password);
        const server = startServer(pocket, { ...pocket.config.server, ...flags });
        print(`Tasca is at ${server.url}`);
        tell(`Your pocket is in ${pocket.dataDir}. Press Ctrl-C to stop.`);
        await stopped;
        await server.close();
      })
    );
}
