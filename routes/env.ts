import type { Context as HonoContext } from "hono";
import type { Identity } from "../pocket/accounts/credentials.ts";
import type { Pocket } from "../pocket/context.ts";

export interface AppEnv {
  /** Absent when the app is called directly, with no connection. */
  Bindings: { remoteAddr?: Deno.NetAddr } | undefined;
  Variables: {
    /** Who is asking. Absent for someone who has not signed in. */
    identity: Identity | undefined;
    /** Their pocket, or else an empty one. */
    pocket: Pocket;
  };
}

/** One request and its reply, as a handler sees them. */
export type Exchange = HonoContext<AppEnv>;
