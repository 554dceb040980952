// The entry point of the process that runs the local model. It lives no longer than its parent.
import process from "node:process";
import { messageOf } from "../../model/errors.ts";
import { endWithParent } from "../worker_processes.ts";
import type { Answer, Request } from "./local.ts";
import { loadNetwork } from "./network.ts";

let network: ReturnType<typeof loadNetwork> | undefined;
const send = (answer: Answer): void => void process.send!(answer);

endWithParent();
process.on("message", async ({ id, files, text }: Request) => {
  try {
    const embed = await (network ??= loadNetwork(files));
    send({ id, vector: await embed(text) });
  } catch (error) {
    send({ id, fault: messageOf(error).split("\n")[0] });
  }
});
