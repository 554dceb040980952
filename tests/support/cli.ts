import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Starts the real command line, offline unless `env` says otherwise, and with no configuration of the developer's. */
export function spawnTasca(
  args: string[],
  { cwd = ROOT, env = {} }: { cwd?: string; env?: Record<string, string> } = {},
) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--quiet", `${ROOT}main.ts`, ...args],
    cwd,
    env: { NO_COLOR: "1", TASCA_OFFLINE: "1", TASCA_CONFIG: `${ROOT}config.yaml.template`, INIT_CWD: "", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Runs the real command line to its end. `lines` is its output parsed as one JSON value a line. */
export async function tasca(
  args: string[],
  options: Parameters<typeof spawnTasca>[1] & { input?: string | Uint8Array } = {},
) {
  const child = spawnTasca(args, options);
  const sent = new Blob([options.input as BlobPart ?? ""]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await sent;
  const out = new TextDecoder().decode(stdout);
  return {
    code,
    out,
    err: new TextDecoder().decode(stderr),
    get lines() {
      return out.split("\n").filter(Boolean).map((line) => JSON.parse(line));
    },
  };
}
