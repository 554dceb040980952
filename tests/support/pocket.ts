import { type ContextOptions, openContext } from "../../pocket/context.ts";
import type { ConfigInput } from "../../model/config/schema.ts";

/** A scratch folder that is removed at the end of the test. Declare it with `await using`. */
export async function scratch() {
  const path = await Deno.makeTempDir({ prefix: "tasca-test-" });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}

/** Answers every request that a test did not point at its own stand-in, so that none leaves the machine. */
export const loopbackOnly: typeof fetch = (input, init) =>
  new URL(String(input)).hostname === "127.0.0.1" && !String(input).includes(":11434")
    ? fetch(input, init)
    : Promise.reject(new Error("no stand-in serves this address"));

/** An empty pocket in a scratch folder, closed at the end of the test. Declare it with `await using`. */
export async function testPocket(config: ConfigInput = {}, options: ContextOptions = {}) {
  const folder = await scratch();
  const warnings: string[] = [];
  const context = await openContext({
    data: folder.path,
    config,
    offline: false,
    fetch: loopbackOnly,
    warn: (message) => warnings.push(message),
    ...options,
  });
  return Object.assign(context.pocket(), {
    warnings,
    async [Symbol.asyncDispose]() {
      await context.close();
      await folder[Symbol.asyncDispose]();
    },
  });
}
