import { join } from "node:path";
import type { Http } from "../clients/http/client.ts";
import { createHttp } from "../clients/http/client.ts";
import type { Config, ConfigInput } from "../model/config/schema.ts";
import type { Database } from "../store/database.ts";
import { FileStore } from "../store/file_store.ts";
import { openDatabase } from "../store/open.ts";
import { FIRST_OWNER } from "../store/scope.ts";
import { loadConfig } from "./configuration.ts";
import { dataFolder, isOffline } from "./places.ts";

/** All that one running Tasca has. It is built once at start-up and passed down. */
export interface Context {
  /** Read it when it is needed: the Settings page can replace it. */
  config: Config;
  readonly configFile: string;
  readonly dataDir: string;
  readonly offline: boolean;
  readonly db: Database;
  readonly files: FileStore;
  readonly http: Http;
  now(): Date;
  /** Tells whoever runs Tasca of something that went wrong without stopping the work. */
  warn(message: string): void;
  /** The one thing that `create` makes for this context, made on first use. Its `close`, if any, runs on closing. */
  use<Thing>(create: (context: Context) => Thing): Thing;
  /** Closes the thing that `create` made, so that the next use makes it afresh. */
  discard(create: (context: Context) => unknown): Promise<void>;
  /** One person's pocket. The default is the first owner's. */
  pocket(owner?: string): Pocket;
  close(): Promise<void>;
}

/** The context as one person sees it. Passed to `store/`, it reaches only that person's rows. */
export interface Pocket extends Context {
  readonly owner: string;
}

export interface ContextOptions {
  /** The pocket's folder. */
  data?: string;
  /** A configuration file, or the settings themselves. */
  config?: string | ConfigInput;
  offline?: boolean;
  /** Carries every request in place of Tasca's own connections. */
  fetch?: typeof fetch;
  now?: () => Date;
  warn?: (message: string) => void;
}

export async function openContext(options: ContextOptions = {}): Promise<Context> {
  const dataDir = dataFolder(options.data);
  const offline = isOffline(options.offline);
  const warn = options.warn ?? ((message: string): void => console.error(`Warning: ${message}`));
  const { config, warnings, file } = await loadConfig(dataDir, options.config);
  warnings.forEach((warning) => warn(warning));
  const things = new Map<(context: Context) => unknown, unknown>();

  const context: Context = {
    config,
    configFile: file,
    dataDir,
    offline,
    db: openDatabase(dataDir),
    files: new FileStore(join(dataDir, "files")),
    get http(): Http {
      return createHttp(context.config, { offline, fetch: options.fetch });
    },
    now: options.now ?? (() => new Date()),
    warn,
    use<Thing>(create: (context: Context) => Thing): Thing {
      if (!things.has(create)) things.set(create, create(context));
      return things.get(create) as Thing;
    },
    async discard(create) {
      const thing = things.get(create);
      things.delete(create);
      await (await thing as { close?(): unknown } | undefined)?.close?.();
    },
    // Inheriting, not copying, lets a pocket see the configuration change.
    pocket: (owner = FIRST_OWNER) => Object.create(context, { owner: { value: owner, enumerable: true } }),
    async close() {
      // All at once, so that the job runner has stopped before the workers that it waits for are gone.
      await Promise.allSettled([...things.keys()].map(context.discard));
      context.db.close();
    },
  };
  return context;
}
