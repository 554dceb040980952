import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { s3Target } from "../../clients/backup_targets/s3.ts";
import type { Job } from "../../model/job.ts";
import { run as backUp } from "../../pocket/backup/job.ts";
import { backupSchedule, run as chore } from "../../pocket/backup/schedule.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

const OLD = ["notes.txt", "tasca-20200101T000000Z.zip", "tasca-20200102T000000Z.zip"];
const KEPT = ["notes.txt", "tasca-20200102T000000Z.zip", "tasca-20300101T000000Z.zip"];
const KEYS = { bucket: "b", access_key_id: "id", secret_access_key: "hush" };
const now = () => new Date("2030-01-01T00:00:00Z");
const attempt = (attempts: number) => ({ attempts }) as Job;

/** Enough of S3 and of WebDAV to keep files by name. */
function shelf() {
  const files = new Map(OLD.map((name) => [name, Buffer.from("old")]));
  const parts: Buffer[] = [];
  const state = { down: false };
  const server = serve(async (request, { pathname, searchParams: query }) => {
    const [name, body] = [pathname.split("/").at(-1)!, Buffer.from(await request.arrayBuffer())];
    const listed = (line: (name: string) => string) => new Response(`<r>${[...files.keys()].map(line).join("")}</r>`);
    if (state.down) return new Response("", { status: 503 });
    if (request.method === "GET") return listed((name) => `<Key>in/here/${name}</Key>`);
    if (request.method === "PROPFIND") return listed((name) => `<D:href>/dav/${name}</D:href>`);
    if (query.has("uploads")) return new Response("<r><UploadId>u</UploadId></r>");
    if (query.has("partNumber")) return new Response("", { headers: { etag: `"${parts.push(body)}"` } });
    if (request.method === "POST" && `${body}`.includes('<ETag>"2"</ETag>')) files.set(name, Buffer.concat(parts));
    if (request.method === "PUT") files.set(name, body);
    if (request.method === "MOVE") files.set(request.headers.get("destination")!.split("/").at(-1)!, files.get(name)!);
    if (request.method === "MOVE" || request.method === "DELETE") files.delete(name);
    return new Response("");
  });
  return Object.assign(server, { files, state });
}

Deno.test("a backup goes to every place, a retry to those that failed, and only old backups are removed", async () => {
  await using folder = await scratch();
  await using s3 = shelf();
  await using dav = shelf();
  for (const name of OLD) await Deno.writeTextFile(`${folder.path}/${name}`, "old");
  const webdav = { url: `${dav.url}/dav`, username: "me", password: "hush" };
  const backup = { keep: 2, folder: folder.path, webdav, s3: { ...KEYS, endpoint: s3.url, prefix: "/in/here" } };
  await using pocket = await testPocket({ backup }, { now, fetch: undefined });
  dav.state.down = true;
  await assert.rejects(async () => await backUp(pocket, attempt(1)), /HTTP 503/);
  assert.deepEqual([...dav.files.keys()], OLD);
  assert.deepEqual((await backupSchedule(pocket)).last!.outcomes.map(({ error }) => !error), [true, true, false]);
  dav.state.down = false;
  await backUp(pocket, attempt(2));
  const inFolder = [...Deno.readDirSync(folder.path)].map(({ name }) => name).sort();
  assert.deepEqual([inFolder, [...s3.files.keys()], [...dav.files.keys()]], [KEPT, KEPT, KEPT]);
  assert.deepEqual(s3.files.get(KEPT[2]), Buffer.from(await Deno.readFile(`${folder.path}/${KEPT[2]}`)));
  assert.equal(s3.requests.filter(({ method }) => method === "PUT").length, 1);
  assert.match(s3.requests[0].headers.get("authorization")!, /^AWS4-HMAC-SHA256 Credential=id\//);
  assert.equal(dav.requests[0].headers.get("authorization"), "Basic bWU6aHVzaA==");
  assert.ok(!JSON.stringify([await backupSchedule(pocket), pocket.warnings]).includes("hush"));
});

Deno.test("a large backup reaches S3 in parts", async () => {
  await using s3 = shelf();
  await using pocket = await testPocket({ backup: { s3: { ...KEYS, endpoint: s3.url } } }, { fetch: undefined });
  const bytes = Buffer.alloc(17e6, "abcdefg");
  await Deno.writeFile(`${pocket.dataDir}/big`, bytes);
  await s3Target(pocket.http, { ...pocket.config.backup.s3, bucket: "b" }).put("big", `${pocket.dataDir}/big`);
  assert.ok(bytes.equals(s3.files.get("big")!));
});

Deno.test("the first backup is at once, and missed times are made up for once", async () => {
  let time = new Date(2030, 0, 1, 12);
  await using pocket = await testPocket({ backup: { schedule: "0 3 * * *" } }, { now: () => time });
  const asked: number[] = [];
  for (const [day, hour] of [[1, 12], [2, 2], [2, 3], [9, 1], [9, 2]]) {
    time = new Date(2030, 0, day, hour);
    await chore(pocket);
    asked.push(pocket.db.run("DELETE FROM jobs WHERE kind = 'backup'"));
  }
  assert.deepEqual(asked, [1, 0, 1, 1, 0]);
});
