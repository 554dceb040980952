import { Buffer } from "node:buffer";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { Http, RequestOptions } from "../http/client.ts";
import type { Reply } from "../http/reply.ts";
import { type BackupTarget, uploadTimeoutMs } from "./target.ts";
import { textsIn } from "./xml.ts";

/** One name for every upload, so that a broken one is replaced by the next. Nextcloud refuses `.part`. */
const PARTIAL = "tasca-upload.tmp";
const PROPERTIES = '<?xml version="1.0"?><propfind xmlns="DAV:"><prop><resourcetype/></prop></propfind>';

export function webdavTarget(http: Http, settings: Config["backup"]["webdav"] & { url: string }): BackupTarget {
  const given = new URL(settings.url);
  const folder = `${given.origin}${given.pathname.replace(/\/?$/, "/")}`;
  const { username = decodeURIComponent(given.username), password = decodeURIComponent(given.password) } = settings;
  const signIn = username
    ? { authorization: `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}` }
    : undefined;

  async function ask(method: string, name: string, options: RequestOptions = {}): Promise<Reply> {
    // Following a redirect would turn an upload into a GET, which succeeds and stores nothing.
    const request = { ...options, method, redirect: "manual" as const, headers: { ...signIn, ...options.headers } };
    const reply = await http.allowing(folder).request(folder + name, request);
    if (reply.status !== 401) return reply;
    throw new TascaError("blocked", `${given.host} refused the name or password (backup.webdav).`);
  }

  const listing = (depth: string): Promise<Reply> =>
    ask("PROPFIND", "", { headers: { depth, "content-type": "application/xml" }, body: PROPERTIES });

  return {
    label: folder,
    async put(name, path): Promise<void> {
      if ((await listing("0")).status === 404) (await ask("MKCOL", "")).orThrow();
      using file = await Deno.open(path);
      const { size } = await file.stat();
      const headers = { "content-length": `${size}`, "content-type": "application/zip" };
      (await ask("PUT", PARTIAL, { headers, body: file.readable, timeoutMs: uploadTimeoutMs(size) })).orThrow();
      (await ask("MOVE", PARTIAL, { headers: { destination: folder + name, overwrite: "T" } })).orThrow();
    },
    list: async () => textsIn((await listing("1")).orThrow(), "href").map((href) => href.split("/").at(-1)!),
    remove: async (name) => void (await ask("DELETE", name)).orThrow(),
  };
}
