import { type ChildProcess, fork, spawn, type SpawnOptions } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";

const LOOK_EVERY_MS = 2000;

/** Runs `entry` in a child process that takes messages. It should call `endWithParent`. `env` adds to this one's. */
export function startWorkerProcess(
  entry: URL,
  { env, serialization }: Pick<SpawnOptions, "env" | "serialization"> = {},
): ChildProcess {
  const options: SpawnOptions = {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization,
    windowsHide: true,
    env: { ...process.env, ...env, TASCA_PARENT_PID: String(Deno.pid) },
  };
  // A compiled binary has no `run` command, but `fork` makes it start at another of its embedded modules.
  if (Deno.build.standalone) return fork(entry, options);
  return spawn(Deno.execPath(), ["run", "-A", "--quiet", ...configFlags(), entry.href], options);
}

/** The import map is named outright, because an installed copy runs from the user's folder. */
function configFlags(): string[] {
  const config = new URL("../deno.json", import.meta.url);
  if (config.protocol !== "file:") return ["--no-config", "--import-map", config.href];
  return existsSync(config) ? ["--config", fileURLToPath(config)] : [];
}

/** In a worker process: ends it when the process that started it has gone. */
export function endWithParent(): void {
  process.on("disconnect", () => Deno.exit());
  // A parent that is killed while the worker starts may leave no `disconnect` to hear.
  const parent = Number(Deno.env.get("TASCA_PARENT_PID"));
  Deno.unrefTimer(setInterval(() => isAlive(parent) || Deno.exit(), LOOK_EVERY_MS));
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code !== "ESRCH";
  }
}
