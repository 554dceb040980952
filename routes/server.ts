import { messageOf, TascaError } from "../model/errors.ts";
import { isProtected } from "../pocket/accounts/accounts.ts";
import type { Context } from "../pocket/context.ts";
import { choreLoop } from "../pocket/jobs/chores.ts";
import { jobLoop } from "../pocket/jobs/loop.ts";
import { appOnDemand } from "./app.ts";
import { isLoopback } from "./guards/visitor.ts";

export interface Server {
  url: string;
  /** Stops listening. The background work stops when the context closes. */
  close(): Promise<void>;
}

/** Listens, and starts the background work. */
export function startServer(context: Context, { host, port }: { host: string; port: number }): Server {
  if (!isLoopback(host) && !isProtected(context)) {
    throw new TascaError(
      "invalid_config",
      `Listening on ${host} would open the pocket to the network. It needs a password or accounts: run "tasca users password" first.`,
    );
  }
  const stop = new AbortController();
  let server: Deno.HttpServer<Deno.NetAddr>;
  try {
    server = Deno.serve(
      { hostname: host, port, signal: stop.signal, automaticCompression: true, onListen() {} },
      appOnDemand(context),
    );
  } catch (cause) {
    const message = cause instanceof Deno.errors.AddrInUse
      ? `Port ${port} is in use. Tasca may be running already; if not, choose another with --port.`
      : `Tasca cannot listen on ${host}:${port} (${messageOf(cause)}).`;
    throw new TascaError("conflict", message, { cause });
  }
  context.use(jobLoop);
  context.use(choreLoop);
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${server.addr.port}`,
    async close(): Promise<void> {
      stop.abort();
      await server.finished;
    },
  };
}
