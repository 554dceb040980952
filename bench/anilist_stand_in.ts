import { resolve } from "node:path";

export interface StandIn extends AsyncDisposable {
  url: string;
  /** How many queries it has answered. */
  requests(): Promise<number>;
}

/** Starts the loopback AniList that lies beside the corpus, or the script that `ANILIST_STAND_IN` names. */
export async function startAniList(corpus: string): Promise<StandIn> {
  const script = Deno.env.get("ANILIST_STAND_IN") ?? resolve(corpus, "../tools/anilist-stand-in.ts");
  const port = freePort();
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--quiet", "--no-config", script, `${port}`],
    stdout: "null",
    stderr: "null",
  }).spawn();
  const url = `http://127.0.0.1:${port}`;
  const requests = async (): Promise<number> => await (await fetch(url)).json();
  const stop = async (): Promise<void> => {
    child.kill();
    await child.status;
  };
  for (let tries = 0; tries < 300; tries++) {
    if (await requests().then(() => true, () => false)) return { url, requests, [Symbol.asyncDispose]: stop };
    await new Promise((done) => setTimeout(done, 200));
  }
  await stop().catch(() => {});
  throw new Error(`The AniList stand-in at ${script} did not start.`);
}

export function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}
