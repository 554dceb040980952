// A server with accounts, in a process of its own. It stops when its input ends, and says what processor time it used.
import process from "node:process";
import { openContext } from "../../pocket/context.ts";
import { startServer } from "../../routes/server.ts";

const context = await openContext({ data: Deno.args[0], config: { auth: { mode: "multi" } }, offline: true });
const server = startServer(context, { host: "127.0.0.1", port: 0 });
const before = process.cpuUsage();
console.log(server.url);
await new Response(Deno.stdin.readable).text();
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1e6);
await server.close();
await context.close();
Deno.exit();
