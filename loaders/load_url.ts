import { createHttp } from "../clients/http/client.ts";
import { type ConfigInput, ConfigSchema } from "../model/config/schema.ts";
import type { Document } from "../model/document.ts";
import { runChain } from "./chain.ts";
import { contextFor } from "./context.ts";
import { planFor, webAddress } from "./plan.ts";
import { createToolkit, type Toolkit } from "./toolkit.ts";

export interface LoadOptions {
  /** The loaders to try, in this order, in place of the link's own plan. */
  loaders?: readonly string[];
  /** Carries every request. With it, no DNS look-up, browser or subprocess is used. */
  fetch?: typeof fetch;
  signal?: AbortSignal;
  /** Settings, shaped as in `config.yaml`. */
  config?: ConfigInput;
  /** No request leaves. */
  offline?: boolean;
}

/**
 * Loads a link that the caller chose, so its own host may be a private one. Throws a `LoaderError`, which lists each
 * attempt. A `toolkit` keeps the worker and the browser from one call to the next.
 */
export async function loadUrl(address: string | URL, options: LoadOptions = {}, toolkit?: Toolkit): Promise<Document> {
  const url = webAddress(address);
  const plan = planFor(url, options.loaders);
  await using own = toolkit ? null : createToolkit(ConfigSchema.parse(options.config ?? {}));
  const tools = toolkit ?? own!;
  const http = createHttp(tools.config, options).allowing(url);
  return await runChain(url, plan, contextFor(tools, http, options.signal));
}
