import assert from "node:assert/strict";
import { loadUrl } from "../../../loaders/load_url.ts";
import { LoaderError } from "../../../loaders/loader_error.ts";
import type { ConfigInput } from "../../../model/config/schema.ts";

export interface Asked {
  url: URL;
  headers: Headers;
  body: string;
}
type Answer = string | object | ((request: Asked) => string | object);

/** Services that answer by host and path: text as a page, an object as JSON. Everything else is a 404. */
export function services(routes: Record<string, Answer>, config: ConfigInput = {}) {
  const requests: Asked[] = [];
  const fetch = (input: unknown, init?: RequestInit) => {
    const request = {
      url: new URL(String(input)),
      headers: new Headers(init?.headers),
      body: String(init?.body ?? ""),
    };
    requests.push(request);
    const route = routes[request.url.host + request.url.pathname] ?? new Response("Not found", { status: 404 });
    const answer = typeof route === "function" ? route(request) : route;
    if (answer instanceof Response) return Promise.resolve(answer.clone());
    const headers = { "content-type": "text/html; charset=utf-8" };
    return Promise.resolve(typeof answer === "string" ? new Response(answer, { headers }) : Response.json(answer));
  };
  const load = (url: string) => loadUrl(url, { fetch, config });
  const failure = (url: string) =>
    load(url).then(({ markdown }) => assert.fail(`loaded: ${markdown}`), (error) => {
      assert.ok(error instanceof LoaderError, error);
      return error;
    });
  return { load, failure, requests };
}

export const status = (code: number, body: object = {}, headers = {}) => Response.json(body, { status: code, headers });
export const redirect = (location: string) => new Response(null, { status: 301, headers: { location } });
export const meta = (tags: Record<string, string>) =>
  Object.entries(tags).map(([name, content]) => `<meta property="${name}" content='${content}'>`).join("");
export const jsonLd = (thing: object) => `<script type="application/ld+json">${JSON.stringify(thing)}</script>`;
