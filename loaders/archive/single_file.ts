import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { withDeadline } from "../../clients/deadline.ts";
import type { Reply } from "../../clients/http/reply.ts";
import { decodeText } from "../../clients/text.ts";
import { Turns } from "../../clients/turns.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { LoadContext, Page } from "../loader.ts";
import { type Resource, SLOT, Slots, type Template } from "./slots.ts";
import type { PageCopy } from "./template.ts";

const PARSE_MS = 30_000;
const FETCH_ALL_MS = 180_000;
const MAX_RESOURCES = 500;
const MAX_IMPORT_DEPTH = 3;
const PLAIN_TYPE = /^[\w.+-]+\/[\w.+-]+/;

export interface SingleFile {
  html: string;
  /** How many pictures, style sheets and fonts could not be had, or did not fit. */
  missing: number;
}

/** A page as one HTML file that needs no network and runs no script. */
export async function singleFile(page: Page, context: LoadContext): Promise<SingleFile> {
  const template = await inWorker({
    url: page.url.href,
    html: page.html,
    maxDepth: context.config.limits.nesting_depth,
  });
  const filler = new Filler(context);
  return { html: await filler.fill(template, 0), missing: filler.missing.size };
}

async function inWorker(workerData: PageCopy): Promise<Template> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { workerData });
  try {
    const [template] = await withDeadline(once(worker, "message"), { ms: PARSE_MS, late: "it took too long" });
    return template;
  } catch (cause) {
    throw new TascaError("bad_reply", `The page could not be copied: ${messageOf(cause)}`, { cause });
  } finally {
    await worker.terminate();
  }
}

/** Fetches each resource once, a few at a time, within one allowance of time and size. */
class Filler {
  readonly missing = new Set<string>();
  readonly #replies = new Map<string, Promise<Reply | null>>();
  readonly #turns = new Turns(4);
  readonly #deadline = Date.now() + FETCH_ALL_MS;
  readonly #allowance: number;
  #fetched = 0;
  #written = 0;

  constructor(private readonly context: LoadContext) {
    this.#allowance = context.config.archive.max_mb * 1e6;
  }

  async fill({ text, resources }: Template, depth: number): Promise<string> {
    const contents = await Promise.all(resources.map((resource) => this.#contentOf(resource, depth)));
    return text.replace(SLOT, (_slot, index) => {
      const content = contents[index] ?? "";
      delete contents[index];
      return content;
    });
  }

  async #contentOf({ url, kind }: Resource, depth: number): Promise<string> {
    const reply = depth <= MAX_IMPORT_DEPTH ? await this.#fetch(url) : null;
    const contentType = reply?.headers.get("content-type") ?? "";
    // Each use is written out in full, so each counts.
    if (!reply || contentType.includes("text/html") || (this.#written += reply.bytes.length) > this.#allowance) {
      this.missing.add(url);
      return "";
    }
    if (kind === "file") {
      return `data:${PLAIN_TYPE.exec(contentType)?.[0] ?? "application/octet-stream"};base64,${reply.bytes.toBase64()}`;
    }
    const slots = new Slots(reply.url.href);
    // A sheet must not be able to close the element that it is put into.
    const text = slots.inCss(decodeText(reply.bytes, { contentType })).replaceAll("</", "<\\/");
    return await this.fill({ text, resources: slots.resources }, depth + 1);
  }

  #fetch(url: string): Promise<Reply | null> | undefined {
    if (!this.#replies.has(url) && this.#replies.size < MAX_RESOURCES) {
      this.#replies.set(url, this.#turns.take(() => this.#request(url)));
    }
    return this.#replies.get(url);
  }

  async #request(url: string): Promise<Reply | null> {
    const maxBytes = this.#allowance - this.#fetched;
    if (maxBytes <= 0 || Date.now() > this.#deadline) return null;
    const reply = await this.context.http.request(url, { maxBytes }).catch(() => null);
    this.#fetched += reply?.bytes.length ?? 0;
    return reply?.ok ? reply : null;
  }
}
