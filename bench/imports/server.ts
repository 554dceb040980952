// A server in a process of its own, so that its memory and processor time can be read. It stops when its input ends.
import process from "node:process";
import { openContext } from "../../pocket/context.ts";
import { startServer } from "../../routes/server.ts";

const context = await openContext({ data: Deno.args[0], config: {}, offline: true });
const server = startServer(context, { host: "127.0.0.1", port: 0 });
console.log(server.url);
await new Response(Deno.stdin.readable).text();
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
console.log(JSON.stringify({ megabytes: maxRSS * 1024 / 1e6, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 }));
await server.close();
await context.close();
Deno.exit();
