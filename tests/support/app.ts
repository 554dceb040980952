import type { ConfigInput } from "../../model/config/schema.ts";
import type { ContextOptions } from "../../pocket/context.ts";
import { createApp } from "../../routes/app.ts";
import { testPocket } from "./pocket.ts";

/** The app over an empty pocket, called with no socket and with no job running by itself. Use `await using`. */
export async function testApp(config: ConfigInput = {}, options: ContextOptions = {}) {
  const pocket = await testPocket(config, options);
  const app = await createApp(pocket);
  return {
    pocket,
    app,
    /** Calls the API, as in `api("POST /notes", { title })`. */
    async api(route: string, body?: unknown, headers: Record<string, string> = {}) {
      const [method, path] = route.split(" ");
      const sent = body instanceof FormData ? { body, headers } : {
        body: body === undefined ? undefined : JSON.stringify(body),
        headers: { "content-type": "application/json", ...headers },
      };
      const reply = await app.request(`/api/v1${path}`, { method, ...sent });
      const text = await reply.text();
      return {
        status: reply.status,
        body: text && reply.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text,
      };
    },
    async html(path: string, headers: Record<string, string> = {}) {
      return await (await app.request(path, { headers })).text();
    },
    /** Sends a form as a browser with no scripts would. */
    async post(
      path: string,
      fields: Record<string, string | Blob | (string | Blob)[]> = {},
      headers: Record<string, string> = {},
    ) {
      const body = new FormData();
      for (const [name, values] of Object.entries(fields)) {
        for (const value of [values].flat()) body.append(name, value);
      }
      return await app.request(path, { method: "POST", body, headers });
    },
    [Symbol.asyncDispose]: pocket[Symbol.asyncDispose],
  };
}
