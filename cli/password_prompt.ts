import process from "node:process";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { TascaError } from "../model/errors.ts";

/** Asks twice on a terminal, showing nothing that is typed. Otherwise it is the first line of standard input. */
export async function askPassword(): Promise<string> {
  if (!Deno.stdin.isTerminal()) return (await new Response(Deno.stdin.readable).text()).split(/\r?\n/, 1)[0];
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  terminal.on("SIGINT", () => Deno.exit(130));
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const answer = await terminal.question("");
    process.stderr.write("\n");
    return answer;
  };
  const [password, again] = [await ask("New password: "), await ask("Once more: ")];
  terminal.close();
  if (password !== again) throw new TascaError("invalid_input", "The two passwords differ. Nothing was changed.");
  return password;
}
