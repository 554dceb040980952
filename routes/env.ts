import type { Context as HonoContext } from "hono";
import type { Pocket } from "../pocket/context.ts";

export interface AppEnv {
  /** Absent when the app is called directly, with no connection. */
  Bindings: { remoteAddr?: Deno.NetAddr } | undefined;
  Variables: {
    /** The pocket of whoever is asking. */
    pocket: Pocket;
  };
}

/** One request and its reply, as a handler sees them. */
export type Exchange = HonoContext<AppEnv>;
