import process from "node:process";

const LOOK_EVERY_MS = 2000;

/** The environment for a worker process that calls `endWithParent`. */
export function workerEnvironment(): Record<string, string | undefined> {
  return { ...process.env, TASCA_PARENT_PID: String(Deno.pid) };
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
