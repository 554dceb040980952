import assert from "node:assert/strict";
import { ROOT } from "../support/cli.ts";

Deno.test("a worker ends when its parent has gone without a word", async () => {
  const script = `import { endWithParent } from "./clients/worker_processes.ts";
    endWithParent();
    console.error("started");
    setTimeout(() => console.log("left behind"), 60_000);`;
  // The shell is the parent, and ends once the worker has had time to start. The pipes stay open until the worker ends.
  const { stdout, stderr } = await new Deno.Command("sh", {
    args: ["-c", 'TASCA_PARENT_PID=$$ "$0" eval "$1" & sleep 1', Deno.execPath(), script],
    cwd: ROOT,
  }).output();
  assert.deepEqual([stderr, stdout].map((bytes) => new TextDecoder().decode(bytes)), ["started\n", ""]);
});
