import assert from "node:assert/strict";
import sharp from "sharp";
import { PROVIDERS } from "../../model/config/language_models.ts";
import { captureFile } from "../../pocket/capture/file.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { findingsIn } from "../../store/findings.ts";
import { findItemFile } from "../../store/item_files.ts";
import { getItem } from "../../store/items.ts";
import { countJobs, jobsFlowingFrom, retryJob } from "../../store/jobs.ts";
import { destroyItem, trashItem } from "../../pocket/organise/trash.ts";
import { serveAniList } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { article, assertSound } from "./support.ts";

const json = (body: BodyInit, headers = {}) =>
  new Response(body, { headers: { "content-type": "application/json", ...headers } });
const broken = (end: (stream: ReadableStreamDefaultController) => void) =>
  json(new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode('{"a":')), pull: end }));

/** Ways to fail that any service has. */
const OUTAGES: Record<string, (request: Request) => Response | Promise<Response>> = {
  "is silent": ({ signal }) => new Promise((resolve) => signal.addEventListener("abort", () => resolve(json("")))),
  "stalls half-way": () => broken(() => {}),
  "is down": () => new Response("<h1>Bad gateway</h1>", { status: 502 }),
  "redirects for ever": ({ url }) => Response.redirect(url, 307),
  "sends nothing": () => json(""),
  "sends broken gzip": () => json("not gzip", { "content-encoding": "gzip" }),
};
/** Answers that would do for a site, but for no API. */
const NONSENSE: typeof OUTAGES = {
  "sends a page": () => article("Sign in to the hotel's network"),
  "sends noise": () => json(Uint8Array.from({ length: 999 }, (_, n) => n * 37)),
  "sends null": () => json("null"),
  "sends nothing of use": () => json("{}"),
  "sends the wrong types": () =>
    json('{"data":{"t0":7},"errors":3,"responses":[5],"message":[],"choices":[null],"content":{},"candidates":[1]}'),
};

const create = { width: 60, height: 40, channels: 3 as const, background: "white" };
const picture = async (pocket) =>
  (await captureFile(pocket, { name: "a.png", bytes: await sharp({ create }).png().toBuffer() })).id;
const STORY = "The tide went out and the boats lay on the sand until evening. ".repeat(6);

interface Service {
  job: string;
  config(base_url: string): object;
  save(pocket, url: string): string | Promise<string>;
  /** What the person must still have. */
  kept(pocket, id: string): unknown;
}

const hasOriginal = (pocket, id: string) => findItemFile(pocket, id, "original");
const SERVICES: Record<string, Service> = {
  "a site": {
    job: "load",
    config: () => ({}),
    save: (pocket, url) => captureLink(pocket, `${url}/page`, { typed: true }).id,
    kept: (pocket, id) => getItem(pocket, id).url?.endsWith("/page"),
  },
  AniList: {
    job: "confirm",
    config: (base_url) => ({ anilist: { base_url } }),
    save: async (pocket) =>
      (await captureFile(pocket, { name: "a.txt", bytes: new TextEncoder().encode("Anime: Harbour Lamp Chronicle") }))
        .id,
    kept: (pocket, id) => findingsIn(pocket, id)[0].state === "waiting",
  },
  "Google Vision": {
    job: "read",
    config: (base_url) => ({ ocr: { engine: "google" }, google_vision: { base_url, api_key: "made-up" } }),
    save: picture,
    kept: hasOriginal,
  },
  "Ollama's reader": {
    job: "read",
    config: (base_url) => ({ ocr: { engine: "ollama" }, ollama: { base_url } }),
    save: picture,
    kept: hasOriginal,
  },
  ...Object.fromEntries(PROVIDERS.map((provider): [string, Service] => [`a model at ${provider}`, {
    job: "model_summary",
    config: (base_url) => ({
      language_models: { summaries: { provider, model: "small" } },
      [provider]: { base_url, ...provider !== "ollama" && { api_key: "made-up" } },
    }),
    save: (pocket) => createNote(pocket, { content: STORY }).id,
    kept: (pocket, id) => getItem(pocket, id).content === STORY,
  }])),
};

/** Models are given minutes, so while `hurried` says so, whatever limit a client asks for is cut to a moment. */
function shortenWaits(pocket, hurried: () => boolean) {
  const shortened = (http) => {
    const [request, allowing, until] = ["request", "allowing", "until"].map((name) => http[name].bind(http));
    return Object.assign(http, {
      request: (url, options) => request(url, hurried() ? { ...options, timeoutMs: 150 } : options),
      allowing: (url) => shortened(allowing(url)),
      until: (signal) => shortened(until(signal)),
    });
  };
  Object.defineProperty(Object.getPrototypeOf(pocket), "http", { value: shortened(pocket.http) });
}

const QUIET = { browser: { enabled: false }, loading: { host_pause_seconds: 0 } };

for (const [name, { job: kind, config, save, kept }] of Object.entries(SERVICES)) {
  Deno.test(`however ${name} fails, the item is kept and its job gives a reason`, async () => {
    let fail = OUTAGES["is down"];
    let now = Date.now();
    await using service = serve((request) => fail(request));
    // Tasca's own connections are used, since their time limits are among the things tried.
    await using pocket = await testPocket({ ...QUIET, ...config(service.url) }, {
      fetch: undefined,
      now: () => new Date(now),
    });
    let slow = false;
    shortenWaits(pocket, () => slow);
    const id = await save(pocket, service.url);
    for (const [way, answer] of Object.entries({ ...OUTAGES, ...kind !== "load" && NONSENSE })) {
      slow = way === "is silent" || way === "stalls half-way";
      fail = answer;
      now += 24 * 3_600_000;
      const asked = service.requests.length;
      for (const job of jobsFlowingFrom(pocket, id)) retryJob(pocket, job.id);
      await finishJobs(pocket, id);
      const job = jobsFlowingFrom(pocket, id).find((job) => job.kind === kind);
      assert.ok(slow || service.requests.length > asked, `It was not asked when it ${way}.`);
      assert.ok(job?.error_code && kept(pocket, id), `When it ${way}: ${job?.error}`);
      assert.doesNotMatch(job.error!, /made-up|\[object/, way);
    }
    assert.deepEqual(pocket.warnings, []);
  });
}

for (const name of ["a site", "AniList", "Ollama's reader", "a model at openai"]) {
  Deno.test(`an item that is deleted while ${name} is asked leaves nothing behind`, async () => {
    let id = "";
    await using service = serve(async (request) => {
      if (pocket.db.get("SELECT 1 FROM items")) {
        trashItem(pocket, id);
        destroyItem(pocket, id);
      }
      if (name === "a site") return article("Tides");
      if (name === "AniList") {
        return await fetch(aniList.url, { method: "POST", headers: { referer: "x" }, body: await request.text() });
      }
      const message = { content: JSON.stringify({ summary: "See https://example.com/tides." }) };
      return Response.json({ message, done: true, choices: [{ message }] });
    });
    await using aniList = serveAniList([{ id: 1, english: "Harbour Lamp Chronicle" }]);
    await using pocket = await testPocket({ ...QUIET, ...SERVICES[name].config(service.url) });
    id = await SERVICES[name].save(pocket, service.url);
    await finishJobs(pocket, id);
    assert.deepEqual(pocket.db.column("SELECT title FROM items"), []);
    assert.deepEqual([countJobs(pocket), pocket.warnings], [{ queued: 0, running: 0, failed: 0 }, []]);
    await assertSound(pocket.dataDir);
  });
}
