import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { AwsV4Signer } from "aws4fetch";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { Http } from "../http/client.ts";
import type { Reply } from "../http/reply.ts";
import { type BackupTarget, uploadTimeoutMs } from "./target.ts";
import { textsIn } from "./xml.ts";

/** One request can carry 5 GB at most, and a part is held in memory to be signed. */
const PART_BYTES = 16 * 2 ** 20;
const MOST_PARTS = 10_000;
const MOST_PAGES = 100;

type Settings = Config["backup"]["s3"] & { bucket: string };

export function s3Target(http: Http, settings: Settings): BackupTarget {
  const bucket = new Bucket(http, settings);
  const prefix = settings.prefix.split("/").filter(Boolean).map((level) => `${level}/`).join("");
  return {
    label: `s3://${settings.bucket}/${prefix}`,
    put: (name, path) => bucket.upload(prefix + name, path),
    list: async () => (await bucket.keys(prefix)).map((key) => key.slice(prefix.length)),
    remove: async (name) => void await bucket.ask("DELETE", prefix + name),
  };
}

class Bucket {
  constructor(private readonly http: Http, private readonly settings: Settings) {}

  async upload(key: string, path: string): Promise<void> {
    const { size } = await Deno.stat(path);
    if (size <= PART_BYTES) return void await this.ask("PUT", key, {}, await Deno.readFile(path));
    const partBytes = Math.max(PART_BYTES, Math.ceil(size / MOST_PARTS));
    const [uploadId] = textsIn(await this.ask("POST", key, { uploads: "" }), "UploadId");
    if (!uploadId) throw new TascaError("bad_reply", "The S3 service did not start the upload.");
    try {
      const parts: string[] = [];
      for (let start = 0; start < size; start += partBytes) {
        const partNumber = `${parts.length + 1}`;
        const bytes = await buffer(createReadStream(path, { start, end: start + partBytes - 1 }));
        const { headers } = await this.ask("PUT", key, { partNumber, uploadId }, bytes);
        parts.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${headers.get("etag")}</ETag></Part>`);
      }
      const list = `<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`;
      await this.ask("POST", key, { uploadId }, new TextEncoder().encode(list));
    } catch (error) {
      // Parts that are left behind are paid for.
      await this.ask("DELETE", key, { uploadId }).catch(() => {});
      throw error;
    }
  }

  async keys(prefix: string): Promise<string[]> {
    const keys: string[] = [];
    let onward = {};
    for (let page = 0; page < MOST_PAGES; page++) {
      const reply = await this.ask("GET", "", { "list-type": "2", prefix: `${prefix}tasca-`, ...onward });
      keys.push(...textsIn(reply, "Key"));
      const [token] = textsIn(reply, "NextContinuationToken");
      if (!token) break;
      onward = { "continuation-token": token };
    }
    return keys;
  }

  async ask(
    method: string,
    key: string,
    query: Record<string, string> = {},
    body: Uint8Array = new Uint8Array(),
  ): Promise<Reply> {
    const { region, bucket, access_key_id: accessKeyId, secret_access_key: secretAccessKey } = this.settings;
    if (!accessKeyId || !secretAccessKey) {
      throw new TascaError("invalid_config", "backup.s3 needs an access_key_id and a secret_access_key.");
    }
    const endpoint = this.settings.endpoint ?? `https://s3.${region}.amazonaws.com`;
    const path = [bucket, ...key.split("/")].filter(Boolean).map(encodeURIComponent).join("/");
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&");
    const { url, headers } = await new AwsV4Signer({
      url: `${endpoint}/${path}${search && `?${search}`}`,
      headers: { "x-amz-content-sha256": createHash("sha256").update(body).digest("hex") },
      ...{ method, region, accessKeyId, secretAccessKey, service: "s3" },
    }).sign();
    const reply = await this.http.allowing(endpoint).request(url, {
      method,
      headers: { ...Object.fromEntries(headers), ...body.length > 0 && { "content-length": `${body.length}` } },
      body: body.length > 0 ? body : undefined,
      redirect: "manual",
      timeoutMs: uploadTimeoutMs(body.length),
    });
    // Finishing an upload can fail with the status 200.
    const [code] = textsIn(reply, "Code");
    if (!code) return reply.orThrow();
    const passing = reply.ok || reply.status >= 500;
    throw new TascaError(passing ? "unavailable" : "blocked", `${url.host} answered ${code.slice(0, 80)} (backup.s3).`);
  }
}
