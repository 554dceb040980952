import assert from "node:assert/strict";
import { findProgram, runProgram } from "../../clients/subprocess.ts";

const script = (code: string, ...args: string[]) => ["eval", "--no-config", code, ...args];

Deno.test("arguments reach a program as they are, with no shell between", async () => {
  const args = script("console.log(Deno.args[0]); console.error('why'); Deno.exit(3)", "a b; $HOME");
  const finished = await runProgram(Deno.execPath(), args, { timeoutMs: 60_000 });
  assert.deepEqual(finished, { ok: false, stdout: "a b; $HOME\n", stderr: "why\n" });
});

Deno.test("a program that hangs is killed at its limit, or when the caller gives up", async () => {
  const hang = script("setInterval(() => {}, 1000)");
  await assert.rejects(runProgram(Deno.execPath(), hang, { timeoutMs: 100 }), { code: "timed_out" });
  const signal = AbortSignal.timeout(50);
  await assert.rejects(runProgram(Deno.execPath(), hang, { timeoutMs: 60_000, signal }), { name: "TimeoutError" });
});

Deno.test("a program that is not there is a missing tool", async () => {
  assert.deepEqual([findProgram("no-such-program"), findProgram(import.meta.dirname!)], [null, null]);
  await assert.rejects(runProgram("no-such-program", [], { timeoutMs: 60_000 }), { code: "missing_tool" });
});
