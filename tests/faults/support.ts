import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { runChecks } from "../../pocket/doctor/check.ts";
import { POCKET_CHECKS } from "../../pocket/doctor/pocket_checks.ts";
import { spawnTasca } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";

export const STACK_TRACE = /\n\s+at .*:\d+|Uncaught/;

/** A scratch folder with a configuration file. `flags` and `env` point the command line at it and let it go online. */
export async function workplace(config = {}) {
  const folder = await scratch();
  const [data, file] = [`${folder.path}/pocket`, `${folder.path}/config.yaml`];
  const nowhere = { base_url: "http://127.0.0.1:1" };
  const quiet = { anilist: nowhere, ollama: nowhere, browser: { enabled: false }, loading: { host_pause_seconds: 0 } };
  await Deno.writeTextFile(file, JSON.stringify({ ...quiet, ...config }));
  return { ...folder, data, flags: ["--data", data, "--config", file], env: { TASCA_OFFLINE: "0" } };
}

/** Reads a pocket that another process wrote. */
export async function inPocket<Result>(data: string, read: (pocket: Pocket) => Result) {
  const context = await openContext({ data, config: {}, offline: true });
  try {
    return await read(context.pocket());
  } finally {
    await context.close();
  }
}

/** The database, the index, the stored files and the queue all pass `doctor` with no repair. */
export function assertSound(data: string) {
  return inPocket(data, async (pocket) => {
    const checks = await Array.fromAsync(runChecks(pocket, POCKET_CHECKS, false));
    assert.deepEqual(checks.filter(({ state }) => state !== "ok"), []);
  });
}

/** The whole lines that a process prints, as they come. */
export async function* linesOf(child: Deno.ChildProcess) {
  let rest = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + text).split("\n");
    rest = lines.pop()!;
    yield* lines;
  }
}

/** The real server in a process of its own. Declare it with `await using`. */
export async function startTasca({ flags, env }: { flags: string[]; env: Record<string, string> }) {
  const child = spawnTasca(["serve", "--port", "0", ...flags], { env });
  await child.stdin.close();
  const log = new Response(child.stderr).text();
  const lines = linesOf(child);
  const url = (await lines.next()).value?.match(/http\S+/)?.[0] ?? assert.fail(await log);
  let ended = false;
  const status = child.status.finally(() => ended = true);
  async function stop(signal: Deno.Signal) {
    if (!ended) child.kill(signal);
    await Array.fromAsync(lines);
    return { code: (await status).code, log: await log };
  }
  return {
    url,
    stop,
    async api(route: string, body?: unknown) {
      const [method, path] = route.split(" ");
      const sent = body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { "content-type": "application/json" } };
      const reply = await fetch(`${url}/api/v1${path}`, { method, ...sent });
      return { status: reply.status, body: await reply.json() };
    },
    [Symbol.asyncDispose]: () => stop("SIGKILL").then(() => {}),
  };
}

export function upload(name: string, content: BlobPart) {
  const form = new FormData();
  form.append("file", new File([content], name));
  return form;
}

export function article(title: string) {
  const html = `<!doctype html><title>${title}</title><p>${
    "The tide went out and the boats lay on the sand. ".repeat(9)
  }`;
  return new Response(html, { headers: { "content-type": "text/html" } });
}

/** Waits for something that is sure to happen unless the product is wrong. */
export async function until(happened: () => unknown, what: string) {
  for (let tries = 0; !await happened(); tries++) {
    assert.ok(tries < 2400, `Still waiting for ${what}.`);
    await sleep(50);
  }
}
