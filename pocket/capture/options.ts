import type { Mode } from "../../model/finding.ts";
import type { Priority } from "../../model/job.ts";
import type { EngineName } from "../../model/reading.ts";

/** How an item is to be read. These travel in its jobs' payloads, so a resumed job does as it was first asked. */
export type ReadOptions = {
  mode?: Mode;
  engine?: EngineName;
  smart?: boolean;
  /** False keeps the links that are found unloaded. */
  follow?: boolean;
  priority?: Priority;
};
