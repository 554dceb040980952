import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

export interface Running extends AsyncDisposable {
  url: string;
  pid: number;
}

/** A scratch copy of a data folder, or with none an empty one. */
export async function scratchCopy(folder?: string): Promise<{ path: string } & AsyncDisposable> {
  const path = await Deno.makeTempDir({ prefix: "tasca-bench-copy-" });
  if (folder) cpSync(folder, path, { recursive: true });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}

/** The arguments that run a command on a data folder, offline and with the default settings. */
export function tascaArguments(data: string, ...command: string[]): string[] {
  return [
    "run",
    "-A",
    `${ROOT}main.ts`,
    ...command,
    "--offline",
    "--data",
    data,
    "--config",
    `${ROOT}config.yaml.template`,
  ];
}

/** The real `tasca serve`, in a process of its own. */
export async function serving(data: string): Promise<Running> {
  const args = tascaArguments(data, "serve", "--port", "0");
  const child = new Deno.Command(Deno.execPath(), { args, stdout: "piped", stderr: "null" }).spawn();
  const { value } = await child.stdout.getReader().read();
  const url = new TextDecoder().decode(value).match(/http:\S+/)?.[0];
  if (!url) throw new Error("The server did not start.");
  return {
    url,
    pid: child.pid,
    async [Symbol.asyncDispose](): Promise<void> {
      child.kill();
      await child.status;
    },
  };
}

/** Sends an image. Bytes after its end make it a different file that reads the same. */
export async function upload(server: Running, path: string, copy = 0): Promise<void> {
  const body = new FormData();
  body.append("file", new Blob([await Deno.readFile(path), `${copy}`]), path.split("/").at(-1));
  const reply = await fetch(`${server.url}/api/v1/items`, { method: "POST", body });
  if (!reply.ok) throw new Error(`An upload was refused: ${await reply.text()}`);
  await reply.body?.cancel();
}

/** Whether any of the newest images is still waiting to be read. */
export async function isReading({ url }: Running): Promise<boolean> {
  const { items } = await (await fetch(`${url}/api/v1/items?q=type:image&limit=5`)).json();
  return items.some(({ state }: { state: string }) => state === "pending");
}
