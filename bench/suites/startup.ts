import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type BenchOptions, type Figure, percentile } from "../figure.ts";
import { megabytesOf } from "../ocr/usage.ts";
import { generatedPocket } from "../search/pocket.ts";
import { isReading, ROOT, scratchCopy, serving, tascaArguments, upload } from "../server/running.ts";

const RUNS = 21;
/** Longer than any worker is kept once it is idle. */
const IDLE_MS = 45_000;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  await using data = await scratchCopy(await generatedPocket(corpus));
  const empty = join(data.path, "empty.ts");
  await Deno.writeTextFile(empty, "");
  const commands = [
    ["run", "-A", "--no-config", empty],
    ["run", "-A", `${ROOT}main.ts`, "--help"],
    // With no file of settings, as on a new install, and then with one.
    tascaArguments(data.path, "search", "boundary layer").slice(0, -2),
    tascaArguments(data.path, "search", "boundary layer"),
  ];
  const times: number[][] = commands.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [at, args] of commands.entries()) times[at].push(await wallMs(args, data.path));
  }
  const [bare, help, search, configured] = times.map((samples) => percentile(samples, 0.5));
  const against = (measure: string, ms: number, atMost: number): Figure => (
    {
      measure: `${measure}, against an empty \`deno run\``,
      value: ms / bare,
      atMost,
      detail: `${ms.toFixed(0)} ms against ${bare.toFixed(0)} ms`,
    }
  );
  return [
    against("`--help`", help, 4),
    against("`search` on 100,000 items", search, 8),
    against("The same with a configuration file", configured, 8),
    ...await idleServer(),
  ];
}

async function wallMs(args: string[], cwd: string): Promise<number> {
  const start = performance.now();
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return performance.now() - start;
}

async function idleServer(): Promise<Figure[]> {
  await using data = await scratchCopy();
  await using server = await serving(data.path);
  const afterRest = async (measure: string): Promise<Figure> => {
    await (await fetch(server.url)).text();
    await sleep(IDLE_MS);
    return { measure, value: megabytesOf(server.pid), unit: "MB", atMost: 120 };
  };
  const fresh = await afterRest("Idle server");
  for (const name of ["url-feed-11", "recipe-feed-07"]) await upload(server, `${ROOT}samples/${name}.jpg`);
  while (await isReading(server)) await sleep(500);
  return [fresh, await afterRest("Idle server, after reading screenshots")];
}
