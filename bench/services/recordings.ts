import { gunzipSync } from "node:zlib";
import { join } from "node:path";
import { z } from "zod";

const Recording = z.object({
  service: z.string(),
  file: z.string(),
  /** The method and the address. */
  request: z.string(),
  status: z.number(),
  page_url: z.string().nullable(),
  must_contain: z.array(z.string()),
  expect: z.enum(["content", "failure"]),
});
export type Recording = z.output<typeof Recording>;

/** Links for failures whose own link was not recorded, by the host that was asked. */
const STAND_IN_LINKS: Record<string, string> = {
  "localhost": "https://mastodon.example/@someone/0",
  "www.instagram.com": "https://www.instagram.com/p/CODE/",
  "cdn.syndication.twimg.com": "https://x.com/someone/status/1000000000000000000",
  "www.youtube.com": "https://www.youtube.com/watch?v=aaaaaaaaaaa",
};
/** Hosts that serve the same API, and the API versions that a path may start with. */
const SAME_HOST: Record<string, string> = {
  "youtubei.googleapis.com": "www.youtube.com",
  "localhost": "mastodon.example",
};
const VERSION_OR_SLASH = /^\/2\.\d(?=\/)|\/$/g;
const CONTENT_TYPES: Record<string, string> = { "{": "application/json", "[": "application/json" };

export async function readRecordings(folder: string): Promise<Recording[]> {
  return z.array(Recording).parse(JSON.parse(await Deno.readTextFile(join(folder, "index.json"))));
}

/** The link that a person would save to cause this request. */
export function linkOf(recording: Recording): string {
  const asked = askedUrl(recording);
  return recording.page_url ?? STAND_IN_LINKS[asked.hostname] ?? asked.href;
}

export interface Replay {
  fetch: typeof fetch;
  /** Whether the recorded request was made. */
  wasAsked(): boolean;
}

/** Answers the recorded request and no other. `others` says how the rest fail. */
export async function replayOf(recording: Recording, folder: string, others: "404" | "throw"): Promise<Replay> {
  const body = await bodyOf(recording, folder);
  const route = routeOf(askedUrl(recording));
  const needsToken = askedUrl(recording).hostname === "oauth.reddit.com";
  let asked = false;
  const answer = (url: URL): Response => {
    if (routeOf(url) === route) {
      asked = true;
      return new Response(body, {
        status: recording.status,
        headers: { "content-type": `${CONTENT_TYPES[body[0]] ?? "text/html"}; charset=utf-8` },
      });
    }
    if (needsToken && url.pathname === "/api/v1/access_token") return Response.json({ access_token: "stand-in" });
    if (others === "throw") throw new TypeError("not recorded");
    return new Response("Not found", { status: 404 });
  };
  return { fetch: (input) => Promise.try(answer, new URL(String(input))), wasAsked: () => asked };
}

function askedUrl({ request }: Recording): URL {
  return new URL(request.split(" ").at(-1) ?? "");
}

function routeOf({ hostname, pathname }: URL): string {
  return (SAME_HOST[hostname] ?? hostname) + pathname.replace(VERSION_OR_SLASH, "");
}

async function bodyOf({ file, service }: Recording, folder: string): Promise<string> {
  const bytes = await Deno.readFile(join(folder, file));
  const text = new TextDecoder().decode(file.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  // Spotify's recordings keep only the page's one script.
  return service === "spotify" && text.startsWith("{")
    ? `<script id="__NEXT_DATA__" type="application/json">${text}</script>`
    : text;
}
