import { messageOf } from "../../model/errors.ts";
import type { Context } from "../context.ts";

export interface Verdict {
  /** `absent` is an optional tool that is not there, which is no fault. `repaired` was a fault, and is one no longer. */
  state: "ok" | "absent" | "repaired" | "problem";
  detail: string;
}

/** Checks by name. With `repair`, a check mends what can be made again. */
export type Checks = Record<string, (context: Context, repair: boolean) => Verdict | Promise<Verdict>>;

/** Runs each check in turn. One that throws is a problem, and stops no other. */
export async function* runChecks(
  context: Context,
  checks: Checks,
  repair: boolean,
): AsyncIterable<Verdict & { name: string }> {
  for (const [name, check] of Object.entries(checks)) {
    try {
      yield { name, ...await check(context, repair) };
    } catch (error) {
      yield { name, state: "problem", detail: messageOf(error) };
    }
  }
}
