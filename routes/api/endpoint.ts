import { OpenAPIHono } from "@hono/zod-openapi";
import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import type { Listing } from "../../model/item.ts";
import type { Pocket } from "../../pocket/context.ts";
import type { AppEnv, Exchange } from "../env.ts";
import { readApiQuery, readJson } from "../input.ts";

const PATH_PARAMETER = /:(\w+)/g;
const ErrorReply = z.object({ error: z.object({ code: z.string(), message: z.string() }) }).meta({ id: "Error" });

/** The `limit` and `cursor` of every list. */
export const Paging = z.object({
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().optional().describe("The `next_cursor` of the page before."),
});

export function listOf<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodObject<{ items: z.ZodArray<Entry>; next_cursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(entry), next_cursor: z.string().nullable() });
}

export interface Endpoint<Query, Body, Reply> {
  /** The method and the path under `/api/v1`, such as `GET /items/:id`. */
  route: `${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} /${string}`;
  summary: string;
  query?: Query;
  /** The JSON body. */
  body?: Body;
  /** Describes a multipart body that the handler reads for itself. */
  upload?: z.ZodType;
  /** Left out when the reply is empty (204), or is a `Response` of the handler's own. */
  reply?: Reply;
  status?: 200 | 201 | 202;
}

export interface Call<Query, Body> {
  pocket: Pocket;
  params: Record<string, string>;
  query: z.output<Query>;
  body: z.output<Body>;
  c: Exchange;
}

type Answer<Reply> = Response | (Reply extends z.ZodType ? z.output<Reply> : void);

/** One area of the API. The schemas that check its requests also describe it in the OpenAPI document. */
export class ApiArea {
  readonly router: OpenAPIHono<AppEnv> = new OpenAPIHono<AppEnv>();

  constructor(readonly name: string) {}

  add<Query extends z.ZodObject, Body extends z.ZodType, Reply extends z.ZodType | undefined = undefined>(
    endpoint: Endpoint<Query, Body, Reply>,
    handle: (call: Call<Query, Body>) => Answer<Reply> | Promise<Answer<Reply>>,
  ): void {
    const [method, path] = endpoint.route.split(" ");
    this.#describe(method, path, endpoint);
    this.router.on(method, path, async (c) => {
      const uploading = endpoint.upload && c.req.header("content-type")?.startsWith("multipart/");
      const answer = await handle({
        pocket: c.var.pocket,
        params: c.req.param(),
        query: (endpoint.query && readApiQuery(c, endpoint.query))!,
        body: (endpoint.body && !uploading ? await readJson(c, endpoint.body) : undefined)!,
        c,
      });
      if (answer instanceof Response) return answer;
      return endpoint.reply ? c.json(answer as object, endpoint.status ?? 200) : c.body(null, 204);
    });
  }

  #describe(method: string, path: string, endpoint: Endpoint<z.ZodObject, z.ZodType, z.ZodType | undefined>): void {
    const { summary, query, body, upload, reply, status } = endpoint;
    const json = (schema?: z.ZodType): Record<string, { schema: z.ZodType }> =>
      schema ? { "application/json": { schema } } : {};
    const params = z.object(
      Object.fromEntries([...path.matchAll(PATH_PARAMETER)].map(([, name]) => [name, z.string()])),
    );
    const content = { ...json(body), ...upload && { "multipart/form-data": { schema: upload } } };
    this.router.openAPIRegistry.registerPath({
      method: method.toLowerCase() as "get",
      path: path.replace(PATH_PARAMETER, "{$1}"),
      summary,
      tags: [this.name],
      request: { params, query, body: body || upload ? { content } : undefined },
      responses: {
        [status ?? (reply ? 200 : 204)]: { description: "Done.", ...reply && { content: json(reply) } },
        default: { description: "What went wrong.", content: json(ErrorReply) },
      },
    });
  }
}

/** One page of a list that is short enough to be read whole. */
export function pageOf<Entry>(entries: Entry[], { limit, cursor = "0" }: z.output<typeof Paging>): Listing<Entry> {
  if (!/^\d+$/.test(cursor)) throw new TascaError("invalid_input", "cursor: give the next_cursor of the page before.");
  const end = Number(cursor) + limit;
  return { items: entries.slice(end - limit, end), next_cursor: end < entries.length ? String(end) : null };
}
