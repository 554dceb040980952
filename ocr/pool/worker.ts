// The entry point of a worker process. It does one task at a time, and lives no longer than its parent.
import process from "node:process";
import { endWithParent } from "../../clients/worker_processes.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { Message, Outcome, Task } from "./messages.ts";
import { createWorkshop } from "./workshop.ts";

const SIGN_INTERVAL_MS = 500;
/** Only a very large picture takes a worker past this. */
const CROWDED_BYTES = 360e6;

const send = (message: Message): void => void process.send!(message);
let lastSign = 0;
const perform = createWorkshop({ threads: Number(Deno.env.get("TASCA_OCR_THREADS")), onStep: giveSignOfLife });

endWithParent();
// Ctrl-C reaches every process of the terminal. The parent decides whether the image in hand is finished.
process.on("SIGINT", () => {});
process.on("message", async (task: Task) => {
  const outcome = await outcomeOf(task);
  collectGarbage();
  send({ ...outcome, residentBytes: Deno.memoryUsage().rss });
});

/** The collector does not see native memory, and left alone would let several pictures' worth pile up. */
function collectGarbage(): void {
  (globalThis as { gc?: () => void }).gc?.();
}

function giveSignOfLife(): void {
  if (performance.now() - lastSign < SIGN_INTERVAL_MS) return;
  lastSign = performance.now();
  send("working");
  if (Deno.memoryUsage().rss > CROWDED_BYTES) collectGarbage();
}

async function outcomeOf(task: Task): Promise<Outcome> {
  try {
    return { result: await perform(task) };
  } catch (error) {
    if (error instanceof TascaError) return { failure: { code: error.code, message: error.message } };
    const reason = messageOf(error).split("\n")[0];
    return { failure: { code: "unavailable", message: `${task.name} could not be read (${reason}). Try it again.` } };
  }
}
