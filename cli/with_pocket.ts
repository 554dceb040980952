import type { Command } from "commander";
import { type ContextOptions, openContext, type Pocket } from "../pocket/context.ts";

/** What `--data`, `--config` and `--offline` say. */
export function contextOptions(command: Command): ContextOptions {
  const { data, config, offline } = command.optsWithGlobals<{ data?: string; config?: string; offline?: boolean }>();
  return { data, config, offline };
}

/** Opens the pocket for a command, and closes it whatever happens. */
export async function withPocket(command: Command, work: (pocket: Pocket) => Promise<void> | void): Promise<void> {
  const context = await openContext(contextOptions(command));
  try {
    const { user } = command.optsWithGlobals<{ user?: string }>();
    await work(
      context.pocket(user && (await import("../pocket/accounts/accounts.ts")).accountByEmail(context, user).id),
    );
  } finally {
    await context.close();
  }
}
