import { sql as accounts } from "./accounts.ts";
import { sql as anilistCache } from "./anilist_cache.ts";
import { sql as cookbook } from "./cookbook.ts";
import { sql as core } from "./core.ts";
import { sql as enrichment } from "./enrichment.ts";
import { sql as feeds } from "./feeds.ts";
import { sql as organising } from "./organising.ts";
import { sql as readingQueue } from "./reading_queue.ts";
import { sql as rules } from "./rules.ts";
import { sql as search } from "./search.ts";
import { sql as sharing } from "./sharing.ts";
import { sql as shelf } from "./shelf.ts";
import { sql as transfer } from "./transfer.ts";

/**
 * Append only: a database's format version is how many of these it has had. Never edit one that has been released.
 */
export const MIGRATIONS: readonly string[] = [
  core,
  anilistCache,
  shelf,
  cookbook,
  organising,
  search,
  enrichment,
  readingQueue,
  transfer,
  feeds,
  rules,
  accounts,
  sharing,
];
